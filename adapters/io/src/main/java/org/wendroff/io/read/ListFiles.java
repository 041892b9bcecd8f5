package org.wendroff.io.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the one list that a file holds, or that {@code FILE:COLUMN} picks from it. It never chooses between two. */
final class ListFiles {
    private static final int SAMPLE = 50;

    private final Table table;
    private final Sheet sheet;
    private final boolean symbols;

    private ListFiles(Table table, Predicate<String> wanted, boolean symbols) {
        this.table = table;
        this.sheet = Sheet.of(table, wanted);
        this.symbols = symbols;
    }

    /**
     * Reads a list from a file of text or of NumPy's.
     *
     * @param key the list's key, such as {@code spectrum}; a column of that name is the default
     * @param symbols whether a word may be a value
     */
    static ValueList read(Source source, String key, boolean symbols, ReadOptions options, Ledger ledger) {
        Optional<ValueList> plain = options.selector().isEmpty() && options.mark() != DecimalMark.COMMA
                ? plainColumn(source, ledger)
                : Optional.empty();
        if (plain.isPresent()) {
            return plain.get();
        }
        Predicate<String> wanted = Names.key(options.selector().orElse(key))::equals;
        return read(Tables.read(source, options, wanted, ledger), key, symbols, options);
    }

    static ValueList read(Table table, String key, boolean symbols, ReadOptions options) {
        Predicate<String> wanted = Names.key(options.selector().orElse(key))::equals;
        boolean asItStands = options.byNumber() || options.allRows();
        var lists = new ListFiles(asItStands ? table : NamedLists.inRows(table, wanted, true), wanted, symbols);
        return options.selector().isPresent() ? lists.selected(options) : lists.only(key);
    }

    /** The largest files have one decimal on each line and nothing else, and need no table. */
    private static Optional<ValueList> plainColumn(Source source, Ledger ledger) {
        if (Npy.matches(source.bytes())) {
            return Optional.empty();
        }
        List<String> lines = source.text()
                .lines()
                .map(String::strip)
                .takeWhile(Numerals::isDecimal)
                .limit(Table.MAX_ROWS)
                .toList();
        if (lines.size() < Tables.FEW_ROWS
                || lines.size() < source.text().stripTrailing().lines().count()) {
            return Optional.empty();
        }
        List<String> rest = lines.subList(1, lines.size());
        Row first = Row.of(new Line(1, lines.get(0)), lines.subList(0, 1));
        int skipped = LeadingCount.headsColumn(first, i -> Cell.of(rest.get(i)), rest.size(), ledger) ? 1 : 0;
        return Optional.of(new ValueList(
                source.name(),
                "column 1",
                skipped == 0 ? lines : rest,
                i -> Messages.line(source.name(), i + 1 + skipped),
                Optional.empty()));
    }

    /** The list that a selector names: a column, two columns of real and imaginary parts, or all rows. */
    private ValueList selected(ReadOptions options) {
        String selector = options.selector().orElseThrow();
        if (!options.byNumber() && !sheet.columns(Names.key(selector)::equals).isEmpty()) {
            return column(find(selector));
        }
        if (options.allRows() || sheet.data().isEmpty()) {
            return rows(sheet.data());
        }
        int comma = selector.indexOf(',');
        return comma < 0
                ? column(find(selector))
                : points(find(selector.substring(0, comma)), find(selector.substring(comma + 1)));
    }

    private int find(String selector) {
        if (Numerals.isCount(selector)) {
            int number = Integer.parseInt(selector);
            if (number < 1 || number > sheet.width()) {
                throw ambiguity(table.name(), "there is no column " + number + "; they run from 1 to " + sheet.width());
            }
            return number - 1;
        }
        List<String> names = sheet.names();
        List<Integer> exact = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(selector.strip()))
                .boxed()
                .toList();
        if (exact.size() == 1) {
            return exact.get(0);
        }
        String known = names.isEmpty()
                ? ", and no header with one name for each column"
                : " among " + names.stream().limit(SAMPLE).map(Messages::quote).collect(Collectors.joining(", "));
        return sheet.column(Names.key(selector)::equals)
                .orElseThrow(() -> ambiguity(table.name(), "there is no column " + Messages.quote(selector) + known));
    }

    /** The column named after the list, or else the only row or column of values. */
    private ValueList only(String key) {
        List<Row> data = sheet.data();
        if (!sheet.columns(key::equals).isEmpty() && (sheet.names().size() > 1 || data.size() > 1)) {
            return column(find(key));
        }
        if (data.isEmpty()) {
            // No row has a number: these are symbols, or mistakes to be named.
            return rows(table.rows().size() == 1 && table.rows().get(0).width() == 1 ? data : table.rows());
        }
        if (data.size() == 1 && sheet.names().size() < 2 && !isNumberedValue(data.get(0))) {
            return rows(List.of(withoutLabel(data.get(0))));
        }
        if (data.size() == 1 && hasNumberedNames()) {
            int first = sheet.name(0).isEmpty() ? 1 : 0;
            sheet.passOverRowNames(first, Role.INDEX);
            return rows(List.of(data.get(0).from(first)));
        }
        boolean wrapped = sheet.count().orElse(data.size()) != data.size();
        return wrapped ? rows(data) : onlyColumn();
    }

    /** Whether a lone row is like "mode 1 1.25". */
    private static boolean isNumberedValue(Row row) {
        return row.labelWidth() > 0
                && Names.INDEX.test(Names.key(row.label()))
                && Order.counts(List.of(row.cell(row.labelWidth())))
                && row.joined().width() == 3;
    }

    /** Whether the names are like f1, f2, f3. */
    private boolean hasNumberedNames() {
        List<String> names = sheet.names().stream()
                .dropWhile(String::isEmpty)
                .map(Names::key)
                .toList();
        return names.size() > 1
                && names.stream()
                                .map(name -> name.replaceAll("\\d", ""))
                                .distinct()
                                .count()
                        == 1
                && Order.counts(names.stream()
                        .map(name -> Cell.of(name.replaceAll("\\D", "")))
                        .toList());
    }

    private Row withoutLabel(Row row) {
        int width = row.labelWidth();
        if (width == 0 || (symbols && !row.label().matches(".*[:=]"))) {
            return row;
        }
        if (row.label().matches("\\d.*")) {
            throw Messages.at(table.place(row, 0), Messages.quote(row.cell(0).text()) + " is not a number");
        }
        return withoutWords(row, width);
    }

    /** Commas do not part the words of "the values are 1.5, 2.5" from the first value. */
    private Row withoutWords(Row row, int width) {
        String label = row.label();
        int space = label.lastIndexOf(' ');
        Cell end = space > 0 ? Cell.of(label.substring(space + 1)) : Cell.EMPTY;
        Row rest = row.from(width);
        Row all = new Row(
                row.line(), Stream.concat(Stream.of(end), rest.cells().stream()).toList());
        if (end.isValue()
                && !end.isCount()
                && Order.isSorted(all.values())
                && row.line().text().matches(".*[,;] .*")) {
            table.ledger().passOver(Role.LABEL, Messages.quote(label.substring(0, space)));
            return all;
        }
        table.ledger().passOver(Role.LABEL, Messages.quote(label));
        if (end.isValue() && end.hasDigit()) {
            table.ledger().warn(table.place(row), Messages.quote(label) + " is taken for a label, with its number");
        }
        return rest;
    }

    private ValueList onlyColumn() {
        List<Integer> values = sheet.columns(Role.VALUES);
        List<Integer> numbers = Stream.concat(sheet.columns(Role.INDEX).stream(), values.stream())
                .sorted()
                .toList();
        for (List<Integer> pair : List.of(numbers, values)) {
            if (pair.size() == 2 && holdsPoints(pair.get(0), pair.get(1))) {
                return points(pair.get(0), pair.get(1));
            }
        }
        if (values.size() > 1) {
            Row widest = sheet.data().stream()
                    .filter(row -> row.width() == sheet.width())
                    .findFirst()
                    .orElseThrow();
            throw ambiguity(
                    table.place(widest),
                    sheet.describe(values.get(0)) + " and " + sheet.describe(values.get(1))
                            + " both hold numbers, and FILE:COLUMN picks one");
        }
        int column = values.isEmpty() ? 0 : values.get(0);
        requireNoIndex(column);
        requireLabels(column);
        for (int index : sheet.columns(Role.INDEX)) {
            if (!sheet.name(index).isEmpty() && !Names.INDEX.test(Names.key(sheet.name(index)))) {
                table.ledger()
                        .warn(table.name(), sheet.describe(index) + " counts the rows, and is taken for an index");
            }
        }
        return column(column);
    }

    /** Numbers that count the rows are not the data if the data may be in another column that could not be read. */
    private void requireNoIndex(int column) {
        if (sheet.width() + sheet.names().size() < 2 || !Order.counts(sheet.cells(column))) {
            return;
        }
        boolean named = Names.NUMBERING.test(Names.key(sheet.name(column)));
        for (int other = 0; other < Math.max(sheet.width(), sheet.names().size()); other++) {
            Optional<Cell> suspect = other <= column
                    ? Optional.empty()
                    : sheet.cells(other).stream()
                            .filter(cell -> cell.hasDigit() || cell.isMeantAsValue())
                            .findFirst();
            boolean annotation = other < sheet.width()
                    && List.of(Role.UNIT, Role.UNCERTAINTY, Role.MARK)
                            .contains(sheet.roles().get(other));
            if (other != column
                    && !annotation
                    && (named || (suspect.isPresent() && !Names.DATA.test(Names.key(sheet.name(column)))))) {
                throw Messages.at(
                        table.name(),
                        sheet.describe(column) + " only counts the rows, and " + sheet.describe(other)
                                + " holds no values"
                                + suspect.map(cell -> ": " + Messages.quote(cell.text()) + " is not a number")
                                        .orElse(""));
            }
        }
    }

    /** Without a header, text beside the values is a label only if every row has one. */
    private void requireLabels(int values) {
        for (int column : sheet.columns(Role.LABEL)) {
            List<Cell> cells = sheet.cells(column);
            Optional<Row> filled = sheet.data().stream()
                    .filter(row -> !row.cell(column).isEmpty())
                    .findFirst();
            Cell first = filled.orElseThrow().cell(column);
            boolean suffix = column == values + 1 && table.separator() == Separator.SPACE;
            boolean uneven = sheet.names().isEmpty()
                    && column <= values + 1
                    && cells.stream().anyMatch(Cell::isEmpty);
            if (column != values
                    && (uneven
                            || (suffix
                                    && cells.stream()
                                            .map(Cell::text)
                                            .distinct()
                                            .limit(SAMPLE)
                                            .anyMatch(UnitNames::isFactor)))) {
                throw Messages.at(table.place(filled.get(), column), Messages.quote(first.text()) + " is not a number");
            }
            if (cells.stream()
                            .limit(Tables.FEW_ROWS)
                            .filter(cell -> Names.LIST.test(Names.key(cell.text())))
                            .map(Cell::text)
                            .distinct()
                            .count()
                    > 1) {
                throw Messages.at(table.name(), sheet.describe(column) + " names several lists; give each a column");
            }
            if (suffix && sheet.name(column).isEmpty()) {
                table.ledger()
                        .warn(
                                table.name(),
                                "text such as " + Messages.quote(first.text()) + " after each value is passed over");
            }
        }
        if (values > 0
                && sheet.cells(values - 1).stream().anyMatch(cell -> cell.text().equals("-"))
                && table.separator() == Separator.SPACE) {
            if (!sheet.cells(values - 1).stream().allMatch(cell -> cell.text().equals("-"))) {
                throw Messages.at(table.name(), "a '-' stands apart from its number; remove the space");
            }
            table.ledger().warn(table.name(), "the '-' before each value is taken for a bullet, not for a sign");
        }
    }

    private boolean holdsPoints(int re, int im) {
        if (Names.REAL_PART.test(sheet.name(re).toLowerCase(Locale.ROOT))
                && Names.IMAGINARY_PART.test(sheet.name(im).toLowerCase(Locale.ROOT))) {
            return true;
        }
        List<Row> sample = sheet.data().subList(0, Math.min(sheet.data().size(), SAMPLE));
        long onCircle = sample.stream()
                .filter(row -> Math.abs(
                                Math.hypot(row.cell(re).estimate(), row.cell(im).estimate()) - 1)
                        < 0.01)
                .count();
        // A general eigensolver prints real eigenvalues with imaginary parts of 0.
        boolean real = sheet.names().isEmpty()
                && sheet.roles().get(re) == Role.VALUES
                && sheet.data().stream().allMatch(row -> row.cell(im).estimate() == 0);
        return sample.size() > 1 && (real || 2 * onCircle > sample.size());
    }

    private ValueList column(int column) {
        ValueList list = sheet.values(column);
        sheet.passOverAllBut(List.of(column));
        return list;
    }

    private ValueList points(int re, int im) {
        ValueList list = sheet.points(re, im);
        sheet.passOverAllBut(List.of(re, im));
        return list;
    }

    private ValueList rows(List<Row> rows) {
        return ListBuilder.ofRows(table, rows, symbols, sheet.names().size() == 1 ? sheet.name(0) : "");
    }

    private Ambiguity ambiguity(String place, String cause) {
        return new Ambiguity(place, cause, Selectors.plausible(sheet));
    }
}
