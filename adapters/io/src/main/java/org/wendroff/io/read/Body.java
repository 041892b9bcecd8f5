package org.wendroff.io.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a table that hold its data. Those above are titles and headers, and those below are footers. A row that
 * could be data stays in the body, where it is either read or refused.
 *
 * @param start the first row
 * @param end the row after the last
 */
record Body(int start, int end) {
    static final int MAX_TITLES = 1000;
    private static final int FEW_TITLES = 3;

    private static final Pattern YEAR = Pattern.compile("(?:19|20)\\d\\d");
    private static final Pattern YEAR_OR_DAY = Pattern.compile(YEAR + "(?:[01]\\d[0-3]\\d)?");
    private static final Pattern DATE =
            Pattern.compile("\\s*+(?:" + Cell.DAY_AND_MONTH + "[ ,:\\dAPM]*+|(?:0\\d|1[012])/20\\d\\d[,;\\s]*+)");

    /** A title that starts with a whole number, such as "2024 modal test". */
    private static final Pattern NUMBER_AND_WORDS =
            Pattern.compile("[\\s\"]*+([1-9]\\d{0,3}) ++(?:- )?(\\p{L}{3,}+)( \\p{L}{2})?.*");

    private static final Pattern WHOLE_NUMBER_AND_WORD =
            Pattern.compile("[\\s\"(]*+([1-9]\\d{0,8})[.)]? ++(?=.*\\p{L}{3})(\\D*+)");

    private static final Pattern FOOTNOTE = Pattern.compile(
            "[\\s\"|]*+(?:[*†‡§¶¹²³\\p{Lm}]++[):]? ?\\p{L}{2}.*|(?:\\(?\\w\\)|\\[\\w]) \\p{L}{2}\\D*+)");
    private static final Pattern BANNER = Pattern.compile("\\s*+([-=*_~])\\1++ .*\\p{L}.*");
    private static final Pattern CLOSING = Pattern.compile(
            "(?i)[\\s\"]*+(?:\\(?\\d++ (?:rows?|records|lines|(?:eigen)?values)\\b\\D*+|(?:notes?|source): .*\\p{L}.*|page \\d.*)");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}+");

    /**
     * Finds the body.
     *
     * @param wanted the names that are looked for, by which a header may be recognised
     */
    static Body of(List<Row> rows, Predicate<String> wanted) {
        int end = end(rows);
        List<Row> kept = rows.subList(0, end);
        int start = afterRecognisedHeader(kept, wanted);
        while (start < end && isTitle(kept, start, wanted)) {
            start++;
        }
        return new Body(start, end);
    }

    /** Whether the row starts as a row of values does, and not with a label or as a title. */
    static boolean startsWithValue(Row row) {
        return row.first().isMeantAsValue() && row.hasValue() && !startsWithDate(row);
    }

    private static boolean startsWithDate(Row row) {
        Matcher title = NUMBER_AND_WORDS.matcher(row.line().text());
        return DATE.matcher(row.line().text()).matches()
                || (title.matches() && YEAR.matcher(title.group(1)).matches() && !UnitNames.isUnit(title.group(2)));
    }

    private static int end(List<Row> rows) {
        int lastPlain = rows.size() - 1;
        while (lastPlain >= 0
                && rows.size() - lastPlain < MAX_TITLES
                && (isRemark(rows.get(lastPlain).line()) || !startsWithValue(rows.get(lastPlain)))) {
            lastPlain--;
        }
        // Labelled rows may stand under their count, but are not its footers.
        boolean labelled = lastPlain < 0
                || !startsWithValue(rows.get(lastPlain))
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
            long words = words(row);
            return words > 1
                    || (words > 0 && row.cells().stream().anyMatch(Cell::hasDigit))
                    || isSummary(row, Names.STATISTIC);
        }
        boolean sentence = isSentence(row) && row.values().size() < 3;
        if (labelled.isEmpty()) {
            return sentence || isSummary(row, Names.STATISTIC);
        }
        List<Row> data = labelled.stream()
                .skip(Math.max(labelled.size() - MAX_TITLES, 0))
                .filter(Row::hasValue)
                .toList();
        return data.size() > 1
                && (isSummary(row, Names.SUMMARY)
                        || (row.isSetting() && data.stream().noneMatch(Row::isSetting))
                        || (sentence
                                && row.cell(row.width() - 1).isText()
                                && data.stream().noneMatch(above -> above.labelWidth() == row.labelWidth())));
    }

    /** Whether the line starts with a letter and has three words or more. */
    static boolean isSentence(Row row) {
        return words(row) > 2 && !row.first().isMeantAsValue();
    }

    private static long words(Row row) {
        return WORD.matcher(row.line().text()).results().limit(3).count();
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

    /** Lines such as "Temperature,23" may stand above a header that is known by its names. */
    private static int afterRecognisedHeader(List<Row> rows, Predicate<String> wanted) {
        int start = 0;
        for (int i = 0; i < Math.min(rows.size() - 1, MAX_TITLES) && !startsWithValue(rows.get(i)); i++) {
            if (!rows.get(i).hasValue() && rows.get(i).width() > 1 && Header.isRecognised(rows.get(i), wanted)) {
                boolean afterData = i > 0 && rows.get(i - 1).hasValue() && start > 0;
                start = afterData ? start : i + 1;
            }
        }
        return start;
    }

    private static boolean isTitle(List<Row> rows, int at, Predicate<String> wanted) {
        Row row = rows.get(at);
        List<Row> below = rows.subList(at + 1, rows.size());
        if (!row.hasValue()
                || BANNER.matcher(row.line().text()).matches()
                || (at > 0 && Header.isUnits(row))
                || Header.numbersTheColumns(row, below)) {
            return true;
        }
        if (below.isEmpty()) {
            return false;
        }
        boolean underHeader = at > 0
                && !rows.get(at - 1).hasValue()
                && rows.get(at - 1).width() > 1
                && rows.get(at - 1).width() >= row.width()
                && Header.isRecognised(rows.get(at - 1), wanted)
                && below.get(0).hasValue()
                && row.width() >= below.get(0).width();
        if (underHeader) {
            return false;
        }
        return row.first().isMeantAsValue()
                ? (at < FEW_TITLES && standsOnHeader(row, below, wanted)) || isNumberedTitle(row, below)
                : !isLabelledData(row, below);
    }

    /** Whether the next row is a header known by its names, and this one could not be a row of its table. */
    private static boolean standsOnHeader(Row row, List<Row> below, Predicate<String> wanted) {
        Row header = below.get(0);
        return below.size() > 1
                && !header.hasValue()
                && Header.isRecognised(header, wanted)
                && (row.width() == 1
                        ? header.width() > 1 && below.get(1).width() > 1
                        : words(row) > 0 && row.width() != below.get(1).width());
    }

    /** Whether the row's first number is a year or a count, or starts a sentence, and the rows below are not like it. */
    private static boolean isNumberedTitle(Row row, List<Row> below) {
        Row last = below.get(below.size() - 1);
        String count = Long.toString(
                below.stream().limit(MAX_TITLES).filter(Row::hasValue).count());
        Matcher title = NUMBER_AND_WORDS.matcher(row.line().text());
        if (startsWithDate(row)) {
            return !startsWithDate(last);
        }
        if (isUnlikeBareDecimals(row, below)) {
            return true;
        }
        if (title.matches() && !UnitNames.isUnit(title.group(2)) && !UnitNames.isFactor(title.group(2))) {
            boolean sentence = title.group(3) != null
                    && !title.group(1).equals("1")
                    && last.values().stream().anyMatch(cell -> !cell.isCount());
            return !NUMBER_AND_WORDS.matcher(last.line().text()).matches()
                    && (sentence || title.group(1).equals(count));
        }
        String text = row.first().text();
        return row.width() == 1
                && !below.get(0).hasValue()
                && below.size() > 2
                && (YEAR_OR_DAY.matcher(text).matches() || text.equals(count));
    }

    /** Whether the row is like "50 mm beam" over sorted decimals that have no words, and that 50 does not lead. */
    private static boolean isUnlikeBareDecimals(Row row, List<Row> below) {
        Matcher title = WHOLE_NUMBER_AND_WORD.matcher(row.line().text());
        if (!title.matches() || UnitNames.isUnit(title.group(2)) || UnitNames.isFactor(title.group(2))) {
            return false;
        }
        List<Row> data = below.stream()
                .dropWhile(next -> !next.hasValue())
                .limit(MAX_TITLES)
                .toList();
        List<Cell> values = data.stream().map(Row::first).toList();
        return data.size() > 2
                && data.stream().allMatch(next -> next.joined().width() == 1)
                && !values.stream().allMatch(Cell::isCount)
                && Order.breaks(Cell.of(title.group(1)), values);
    }

    /** Whether a row that starts with text is like the rows below it, or is the start of their list. */
    private static boolean isLabelledData(Row row, List<Row> below) {
        Row next = below.get(0);
        Row last = below.get(below.size() - 1);
        boolean setting = Names.TITLE.test(Names.key(row.label()))
                || (row.isSetting() && !last.line().text().matches(".*[:=].*"));
        if (!next.hasValue()) {
            return !setting
                    && !last.first().isMeantAsValue()
                    && row.width() == last.width()
                    && next.width() == row.width();
        }
        if (last.first().isMeantAsValue()) {
            return row.values().size() > 1
                    && next.width() <= row.values().size()
                    && !row.values().stream().allMatch(Cell::isCount)
                    && Order.isSorted(Stream.concat(row.values().stream(), next.values().stream())
                            .toList());
        }
        if (setting || row.stem().equals(next.stem())) {
            return row.stem().equals(next.stem());
        }
        return row.width() == last.width()
                || (row.values().size() == last.values().size()
                        && row.values().stream().noneMatch(Cell::isCount)
                        && IntStream.range(0, Math.min(below.size(), MAX_TITLES))
                                .anyMatch(i -> below.get(i).width() != last.width()));
    }

    /** Enters a title in the ledger, with a warning if it holds a number. */
    static void passOverTitle(Row row, Ledger ledger) {
        if (row.hasValue() || row.cells().stream().anyMatch(Cell::hidesValue)) {
            ledger.passOverWithWarning(Role.TITLE, row.line(), "a title");
        } else {
            ledger.passOver(Role.TITLE, row.line());
        }
    }

    /** Enters a footer in the ledger. It could be a value that went wrong, so all but a footnote bring a warning. */
    static void passOverFooter(Row row, Ledger ledger) {
        if (isFootnote(row.line())) {
            ledger.passOver(Role.FOOTER, row.line());
        } else if (isSummary(row, Names.STATISTIC)) {
            ledger.passOverWithWarning(Role.SUMMARY, row.line(), "a summary of the rows above");
        } else {
            ledger.passOverWithWarning(Role.FOOTER, row.line(), "a footer");
        }
    }
}
