package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Splits a file or an inline list into a {@link Table}, working out its separator and its decimal mark. */
final class Tables {
    private static final Pattern ONE_COMMA =
            Pattern.compile("\\s*+[-+]?(?:\\d++|\\d{1,3}(?:[.\u202F]\\d{3}){1,9}),\\d++(?:[eE][-+]?\\d++)?\\s*+");
    private static final Pattern NO_PAIR = Pattern.compile(",0\\d|^\\s*+-0,");
    private static final Pattern COMMENT = Pattern.compile("\\A[^\n]*?(?:[#%!]|// )[^\n]*+\\z");
    private static final int HEADER_LINES = 4;

    private Tables() {}

    /** Reads a file. If columns were picked by number, its commas part columns. */
    static Table read(Source source, DecimalMark stated, boolean byNumber, Consumer<String> notes) {
        if (Npy.matches(source.bytes())) {
            return Npy.read(source);
        }
        Printout printout = Printout.of(source.name(), source.text());
        List<Line> lines = joinQuoted(printout.lines());
        // This is how a table of one column writes a missing value.
        lines.stream()
                .filter(line -> line.text().equals("\"\""))
                .findFirst()
                .ifPresent(line ->
                        notes.accept(Messages.line(source.name(), line.number()) + ": an empty cell is passed over"));
        for (int i = 0; i < lines.size(); i++) {
            String text = lines.get(i).text();
            if (Brackets.start(text)) {
                return Table.of(source.name(), Brackets.rows(source.name(), lines.subList(i, lines.size())));
            }
            if (Separator.SPACE.split(text.replace(',', ' ').replace(';', ' ')).stream()
                            .anyMatch(Numerals::isNumber)
                    && !Character.isLetter(text.strip().charAt(0))) {
                break;
            }
        }
        Separator separator = Separator.of(lines, stated != DecimalMark.COMMA);
        if (separator == Separator.COMMA
                && stated == DecimalMark.UNKNOWN
                && !byNumber
                && hasDecimalCommas(source.name(), lines)) {
            return split(source.name(), printout, lines, Separator.NONE, stated);
        }
        return split(source.name(), printout, lines, separator, stated);
    }

    /** Reads a list on the command line, where 1,5 is two values and nothing is a title or a comment. */
    static Table inline(String name, String list, DecimalMark stated) {
        Printout printout = Printout.of(name, list);
        List<Line> lines = printout.lines();
        if (lines.size() == 1) {
            lines = List.of(new Line(
                    0, COMMENT.matcher(list).find() ? list : lines.get(0).text()));
        }
        if (!lines.isEmpty() && Brackets.start(lines.get(0).text())) {
            return Table.of(name, Brackets.rows(name, lines));
        }
        return split(name, printout, lines, Separator.of(lines, stated != DecimalMark.COMMA), stated);
    }

    private static Table split(
            String name, Printout printout, List<Line> lines, Separator separator, DecimalMark stated) {
        List<Row> rows = new ArrayList<>(lines.size());
        long cells = 0;
        for (Line line : lines) {
            var row = new Row(line, separator.split(line.text()));
            cells += row.cells().size();
            if (cells > Table.MAX_CELLS) {
                throw Table.tooManyCells();
            }
            if (row.width() > 0) {
                rows.add(row);
            }
        }
        if (!rows.isEmpty() && (printout.wrapped() || (separator == Separator.COMMA && runsOn(rows)))) {
            List<String> all = rows.stream()
                    .flatMap(row -> row.cells().subList(0, row.width()).stream())
                    .toList();
            rows = List.of(new Row(rows.get(0).line(), all));
        }
        boolean commaCountry = separator == Separator.SEMICOLON;
        DecimalMark mark = stated != DecimalMark.UNKNOWN
                ? stated
                : DecimalMark.shownBy(rows, commaCountry ? DecimalMark.COMMA : DecimalMark.UNKNOWN);
        Optional<Row> comment = printout.comment().map(line -> header(line, separator));
        return new Table(name, rows, comment, separator, mark, stated != DecimalMark.UNKNOWN, printout.factor());
    }

    private static Row header(Line comment, Separator separator) {
        String text = comment.text().strip();
        boolean namesIndex = text.matches("#[,;\t].*");
        return new Row(comment, separator.split(namesIndex ? text : text.replaceFirst("^[#%!/]++", "")));
    }

    /** Whether the rows are one list broken over lines: each but the last ends in a comma. */
    private static boolean runsOn(List<Row> rows) {
        Row last = rows.get(rows.size() - 1);
        return rows.size() > 1
                && rows.get(0).hasValue()
                && last.width() == last.cells().size()
                && last.width() <= rows.get(0).width()
                && rows.subList(0, rows.size() - 1).stream()
                        .allMatch(row -> row.width() == row.cells().size() - 1);
    }

    /** Tells one column with decimal commas from two columns of integers, or refuses to guess. */
    private static boolean hasDecimalCommas(String name, List<Line> lines) {
        int start = 0;
        while (start < lines.size()
                && !new Row(
                                lines.get(start),
                                Separator.COMMA.split(lines.get(start).text()))
                        .hasValue()) {
            start++;
        }
        Line example = null;
        boolean certain = false;
        for (Line line : lines.subList(start, lines.size())) {
            if (ONE_COMMA.matcher(line.text()).matches()) {
                example = example == null ? line : example;
                certain = certain || NO_PAIR.matcher(line.text()).find();
            } else if (!line.text().strip().matches("[-+]?\\d++")) {
                return false;
            }
        }
        if (example == null || start > 0) {
            return example != null
                    && Separator.COMMA.split(lines.get(start - 1).text()).size() == 1
                    && (certain || lines.size() > start + 1 || refuse(name, example));
        }
        return certain || refuse(name, example);
    }

    private static boolean refuse(String name, Line line) {
        throw Messages.at(
                Messages.line(name, line.number()),
                Messages.quote(line.text().strip()) + " may be one value with a decimal comma, or two values; settle it"
                        + " with --decimal comma or --decimal point, or pick a column with FILE:1 or FILE:2");
    }

    /** Joins the lines of a header whose quoted names hold line breaks. */
    private static List<Line> joinQuoted(List<Line> lines) {
        List<Line> joined = new ArrayList<>(lines.size());
        int at = 0;
        while (at < lines.size()) {
            Line line = lines.get(at++);
            if (isOpen(line.text()) && line.text().matches("(?:.*[,;\t])?\"\\p{L}[^\"]*+")) {
                var text = new StringBuilder(line.text());
                for (int next = at; next < Math.min(lines.size(), at + HEADER_LINES); next++) {
                    if (!isOpen(text.append(' ').append(lines.get(next).text()).toString())) {
                        line = new Line(line.number(), text.toString());
                        at = next + 1;
                        break;
                    }
                }
            }
            joined.add(line);
        }
        return joined;
    }

    private static boolean isOpen(String text) {
        return text.indexOf('"') >= 0 && text.chars().filter(c -> c == '"').count() % 2 == 1;
    }
}
