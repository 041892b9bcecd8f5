package org.wendroff.io.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the rows below the data: footnotes, closing remarks and labelled summaries. */
final class Footers {
    private static final Pattern FOOTNOTE = Pattern.compile(
            "[\\s\"|]*+(?:[*†‡§¶¹²³\\p{Lm}]++[):]? ?\\p{L}{2}.*|(?:\\(?\\w\\)|\\[\\w]) \\p{L}{2}\\D*+)");
    private static final Pattern CLOSING = Pattern.compile(
            "(?i)[\\s\"]*+(?:\\(?\\d++ (?:rows?|records|lines|(?:eigen)?values)\\b\\D*+|(?:notes?|source): .*\\p{L}.*|page \\d.*)");

    private Footers() {}

    /** The first of the rows below the data, or the number of rows if there is none. */
    static int start(List<Row> rows) {
        int lastPlain = rows.size() - 1;
        while (lastPlain >= 0
                && rows.size() - lastPlain < Body.MAX_TITLES
                && (isRemark(rows.get(lastPlain).line()) || !Body.startsWithValue(rows.get(lastPlain)))) {
            lastPlain--;
        }
        // Labelled rows may stand under their count, but are not its footers.
        boolean labelled = lastPlain < 0
                || !Body.startsWithValue(rows.get(lastPlain))
                || (rows.get(lastPlain).width() == 1
                        && rows.get(lastPlain).cell(0).isCount()
                        && rows.subList(0, lastPlain).stream().noneMatch(Body::startsWithValue));
        int end = rows.size();
        while (end > lastPlain + 1
                && end > 1
                && isFooter(rows.get(end - 1), labelled ? rows.subList(0, end - 1) : List.of())) {
            end--;
        }
        return rows.subList(0, end).stream().anyMatch(Row::hasValue) ? end : rows.size();
    }

    /**
     * Whether the last row is a footer.
     *
     * @param labelled the rows above it if they too start with text, so that it may be one of them; otherwise none
     */
    private static boolean isFooter(Row row, List<Row> labelled) {
        if (isRemark(row.line())) {
            return true;
        }
        if (!row.hasValue()) {
            long words = Body.words(row);
            return words > 1
                    || (words > 0 && row.cells().stream().anyMatch(Cell::hasDigit))
                    || isSummary(row, Names.STATISTIC);
        }
        boolean sentence = Body.isSentence(row) && row.values().size() < 3;
        if (labelled.isEmpty()) {
            return sentence || isSummary(row, Names.STATISTIC);
        }
        List<Row> data = labelled.stream()
                .skip(Math.max(labelled.size() - Body.MAX_TITLES, 0))
                .filter(Row::hasValue)
                .toList();
        return data.size() > 1
                && (isSummary(row, Names.SUMMARY)
                        || (row.isSetting() && data.stream().noneMatch(Row::isSetting))
                        || (sentence
                                && row.cell(row.width() - 1).isText()
                                && data.stream().noneMatch(above -> above.labelWidth() == row.labelWidth())));
    }

    /** Whether the line is a footnote, or closes a report. */
    private static boolean isRemark(Line line) {
        return isFootnote(line) || CLOSING.matcher(line.text()).matches();
    }

    static boolean isFootnote(Line line) {
        return FOOTNOTE.matcher(line.text()).matches();
    }

    private static boolean isSummary(Row row, Predicate<String> names) {
        return names.test(Names.key(row.first().text())) || names.test(Names.key(row.label()));
    }

    /** Enters a footer in the ledger. It could be a value that went wrong, so all but a footnote bring a warning. */
    static void passOver(Row row, Ledger ledger) {
        if (isFootnote(row.line())) {
            ledger.passOver(Role.FOOTER, row.line());
        } else if (isSummary(row, Names.STATISTIC)) {
            ledger.passOverWithWarning(Role.SUMMARY, row.line(), "a summary of the rows above");
        } else {
            ledger.passOverWithWarning(Role.FOOTER, row.line(), "a footer");
        }
    }
}
