package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a file or an inline list into a {@link Table}, working out its separator and its decimal mark. */
final class Tables {
    /** In a table of fewer rows than this, a number in the hundreds is no index. */
    static final int FEW_ROWS = 100;

    private static final Pattern COMMENT = Pattern.compile("\\A[^\n]*?(?:[#%!]|// )[^\n]*+\\z");

    private Tables() {}

    /**
     * Reads a file of lists.
     *
     * @param wanted the names of the lists that are looked for
     */
    static Table read(Source source, ReadOptions options, Predicate<String> wanted, Ledger ledger) {
        return read(source, options, false, wanted, ledger);
    }

    /** Reads the file of a matrix, in which {@code 2,1} on a line is two entries. */
    static Table readMatrix(Source source, ReadOptions options, Predicate<String> wanted, Ledger ledger) {
        return read(source, options, true, wanted, ledger);
    }

    private static Table read(
            Source source, ReadOptions options, boolean matrix, Predicate<String> wanted, Ledger ledger) {
        if (Npy.matches(source.bytes())) {
            return Npy.read(source, ledger);
        }
        if (MatrixMarket.matches(source.text())) {
            return MatrixMarket.table(source.text(), ledger);
        }
        Printout printout = Printout.of(source.text(), ledger);
        List<Line> lines = QuotedNames.joinLines(printout.lines());
        // This is how a table of one column writes a missing value.
        lines.stream()
                .filter(line -> line.text().equals("\"\""))
                .findFirst()
                .ifPresent(line -> ledger.warn(ledger.place(line), "an empty cell is passed over"));
        Optional<List<Row>> listed = inBrackets(lines, ledger);
        Table table = listed.isPresent() && !mayHoldDecimalCommas(lines, listed.get())
                ? Table.of(ledger, listed.get())
                : separated(printout, listed.map(Tables::linesOf).orElse(lines), options, matrix, wanted, ledger);
        return options.allRows() ? table : NamedLists.underHeadings(table, printout.headings(), wanted);
    }

    /** Reads a list on the command line, where 1,5 is two values and nothing is a title or a comment. */
    static Table inline(String list, DecimalMark stated, Ledger ledger) {
        Printout printout = Printout.of(list, ledger);
        List<Line> lines = printout.lines();
        if (lines.size() == 1) {
            lines = List.of(new Line(
                    0, COMMENT.matcher(list).find() ? list : lines.get(0).text()));
        }
        if (!lines.isEmpty() && Brackets.start(lines.get(0).text())) {
            List<Row> rows = Brackets.rows(ledger.file(), lines);
            return mayHoldDecimalCommas(lines, rows)
                    ? split(printout, linesOf(rows), Separator.SEMICOLON, stated, ledger)
                    : Table.of(ledger, rows);
        }
        Separator separator = Separator.of(Separator.sample(lines));
        boolean decimalCommas = separator == Separator.COMMA && stated == DecimalMark.COMMA;
        return split(printout, lines, decimalCommas ? Separator.SPACE : separator, stated, ledger);
    }

    /** Whether a list is like [1,25; 2,5], whose commas need not part the entries of rows. */
    private static boolean mayHoldDecimalCommas(List<Line> lines, List<Row> rows) {
        return rows.size() > 1
                && lines.stream().anyMatch(line -> line.text().matches(".*; *+-?\\d.*"))
                && rows.stream().anyMatch(row -> row.width() == 2)
                && rows.stream().allMatch(row -> row.line().text().matches("-?\\d++(?:,\\d++)?"));
    }

    private static List<Line> linesOf(List<Row> rows) {
        return rows.stream().map(Row::line).toList();
    }

    /** The rows of a list in brackets, if one starts before any other values. */
    private static Optional<List<Row>> inBrackets(List<Line> lines, Ledger ledger) {
        for (int i = 0; i < Math.min(lines.size(), Body.MAX_TITLES); i++) {
            String text = lines.get(i).text();
            if (Brackets.start(text) && !Footers.isFootnote(lines.get(i))) {
                lines.subList(0, i).forEach(line -> Titles.passOver(words(line), ledger));
                int end = lines.size();
                while (end > i + 1 && isSentence(lines.get(end - 1))) {
                    Footers.passOver(words(lines.get(--end)), ledger);
                }
                return Optional.of(Brackets.rows(ledger.file(), lines.subList(i, end)));
            }
            if (Body.startsWithValue(words(lines.get(i)))) {
                break;
            }
        }
        return Optional.empty();
    }

    private static boolean isSentence(Line line) {
        return line.text().chars().noneMatch(c -> "[]{}()".indexOf(c) >= 0) && Body.isSentence(words(line));
    }

    /** The start of a line, split at every separator. */
    private static Row words(Line line) {
        String start = Separator.sample(List.of(line)).get(0).text();
        return Row.of(line, Separator.SPACE.split(start.replaceAll("[,;|]", " ")));
    }

    private static Table separated(
            Printout printout,
            List<Line> lines,
            ReadOptions options,
            boolean matrix,
            Predicate<String> wanted,
            Ledger ledger) {
        List<Line> sample = Separator.sample(lines);
        Predicate<Separator> tears = separator -> !printout.wrapped()
                && new TornNumbers(
                                split(printout, sample, separator, DecimalMark.POINT, ledger), options, matrix, wanted)
                        .areWhole();
        Separator separator = Separator.of(sample);
        // A program that wraps a row parts its values by spaces, so a comma between digits is a decimal mark.
        boolean spaced = printout.wrapped()
                && sample.stream().noneMatch(line -> line.text().matches(".*(?:,\\D|,$|\\.).*"));
        if (separator == Separator.COMMA && (spaced || tears.test(separator))) {
            separator = Separator.SPACE;
        }
        List<Line> mended = lines;
        if (separator == Separator.SPACE
                && !options.byNumber()
                && WideGaps.partColumns(sample, wanted)
                && WideGaps.partColumns(lines, wanted)) {
            separator = Separator.TAB;
            mended = lines.stream().map(WideGaps::withTabs).toList();
        } else if (separator == Separator.SPACE && tears.test(separator)) {
            mended = lines.stream().map(TornLines::withGroups).toList();
        }
        Table table = split(printout, mended, separator, options.mark(), ledger);
        warnOfThousands(table);
        return table;
    }

    private static Table split(
            Printout printout, List<Line> lines, Separator separator, DecimalMark stated, Ledger ledger) {
        List<Row> rows = new ArrayList<>(lines.size());
        long cells = 0;
        for (Line line : lines) {
            Row row = separator.row(line);
            cells += row.cells().size();
            if (cells > Table.MAX_CELLS) {
                throw Table.tooManyCells(ledger.file());
            }
            if (row.width() > 0) {
                rows.add(row);
            }
        }
        if (!rows.isEmpty() && (printout.wrapped() || (separator == Separator.COMMA && runsOn(rows)))) {
            List<Cell> all = rows.stream()
                    .flatMap(row -> row.cells().subList(0, row.width()).stream())
                    .toList();
            rows = List.of(new Row(rows.get(0).line(), all));
        }
        boolean commaCountry = separator == Separator.SEMICOLON;
        DecimalMark mark = stated != DecimalMark.UNKNOWN
                ? stated
                : DecimalMark.shownBy(withoutRemarks(rows), commaCountry ? DecimalMark.COMMA : DecimalMark.UNKNOWN);
        if (mark == DecimalMark.COMMA) {
            ledger.sawDecimalCommas();
        }
        Optional<Row> comment = printout.comment().map(line -> header(line, separator));
        return new Table(ledger, rows, comment, separator, mark, stated != DecimalMark.UNKNOWN, printout.factor());
    }

    /**
     * Warns of numbers such as 9.000 where no other number shows the decimal mark, and semicolons or whole numbers in the
     * hundreds suggest that they are thousands.
     */
    private static void warnOfThousands(Table table) {
        if (table.markStated()
                || table.mark() == DecimalMark.UNKNOWN
                || table.mark().isShownBy(withoutRemarks(table.rows()))) {
            return;
        }
        boolean suggested = (table.separator() == Separator.SEMICOLON && table.mark() == DecimalMark.POINT)
                || (table.rows().size() < FEW_ROWS
                        && cells(table).anyMatch(cell -> cell.number().matches("-?[1-9]\\d\\d")));
        cells(table)
                .map(Cell::number)
                .filter(number -> suggested && DecimalMark.isTwofold(number))
                .findFirst()
                .ifPresent(number -> table.ledger()
                        .warn(
                                table.name(),
                                Messages.quote(number) + " is taken to have three decimals; if they are thousands, give"
                                        + " --decimal " + (number.contains(".") ? "comma" : "point")));
    }

    /** A number in a title or a footer tells nothing of the data's decimal mark. */
    private static List<Row> withoutRemarks(List<Row> rows) {
        Body body = Body.of(rows, name -> false);
        return body.end() - body.start() > 1 ? rows.subList(body.start(), body.end()) : rows;
    }

    private static Stream<Cell> cells(Table table) {
        return table.rows().stream().flatMap(row -> row.cells().stream());
    }

    private static Row header(Line comment, Separator separator) {
        String text = comment.text().strip();
        boolean namesIndex = text.matches("#[,;\t].*");
        return separator.row(new Line(comment.number(), namesIndex ? text : text.replaceFirst("^[#%!/]++ *+", "")));
    }

    /** Whether the rows are one list broken over lines: each but the last ends in a comma. */
    private static boolean runsOn(List<Row> rows) {
        Row last = rows.get(rows.size() - 1);
        return rows.size() > 1
                && rows.get(0).hasValue()
                && last.width() == last.cells().size()
                && last.width() <= rows.get(0).width()
                && !last.cell(0).isEmpty()
                && rows.subList(0, rows.size() - 1).stream()
                        .allMatch(row -> row.width() == row.cells().size() - 1);
    }
}
