package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table parted into its header and its data. Titles above the header are left behind. */
final class Sheet {
    private static final Pattern UNIT = Pattern.compile("[(\\[].*[)\\]]$");
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:total|sum|mean|average):?");
    private static final int TITLE_ROWS = 1000;

    private final Table table;
    private final List<String> names;
    private final List<Row> data;
    private final Consumer<String> notes;

    private Sheet(Table table, List<String> names, List<Row> data, Consumer<String> notes) {
        this.table = table;
        this.names = names;
        this.data = data;
        this.notes = notes;
    }

    /** The sheet under the first row that holds a wanted name, or beside the first column that does. */
    static Optional<Sheet> named(Table table, Predicate<String> wanted, Consumer<String> notes) {
        List<Row> rows = table.rows();
        for (int i = 0; i < Math.min(rows.size(), TITLE_ROWS); i++) {
            Row row = rows.get(i);
            if (holds(row, wanted)) {
                if (row.width() > 1 && wanted.test(key(row.cell(0))) && Numerals.isDecimal(table.literal(row, 1))) {
                    return Optional.of(transposed(table, notes));
                }
                // A title may use the word too, so a later row that does so wins.
                if (i + 1 == rows.size() || !holds(rows.get(i + 1), wanted)) {
                    return Optional.of(under(table, row, rows.subList(i + 1, rows.size()), notes));
                }
            }
        }
        return table.comment()
                .filter(row ->
                        holds(row, wanted) && !rows.isEmpty() && rows.get(0).hasValue())
                .filter(row -> row.width() == rows.get(0).width())
                .map(row -> under(table, row, rows, notes));
    }

    private static boolean holds(Row row, Predicate<String> wanted) {
        return row.cells().stream()
                .limit(TITLE_ROWS)
                .anyMatch(cell -> !Numerals.isDecimal(cell) && wanted.test(key(cell)));
    }

    /** The sheet whose data starts at the first row of values. */
    static Sheet of(Table table, Consumer<String> notes) {
        List<Row> rows = table.rows();
        int start = 0;
        while (start < rows.size()) {
            Row row = rows.get(start);
            boolean dashes = start > 0 && isDashes(row);
            if (!dashes && isData(row, rows.get(rows.size() - 1))) {
                break;
            }
            if (dashes || (row.cells().stream().anyMatch(Numerals::isDecimal) && !isPandasHeader(row))) {
                notes.accept(table.place(row) + ": "
                        + Messages.quote(row.line().text().strip()) + " is taken for a title, not for values");
            }
            start++;
        }
        List<Row> data = rows.subList(start, rows.size());
        int width = data.stream().mapToInt(Row::width).max().orElse(0);
        // Of a row of names and a row of units, the names come first.
        List<Row> above = new ArrayList<>(rows.subList(Math.max(start - 2, 0), start));
        if (above.size() == 2 && !above.get(1).cells().stream().allMatch(Sheet::isUnit)) {
            above.remove(0);
        }
        List<String> names = Stream.concat(above.stream(), table.comment().stream())
                .filter(row -> row.width() == width)
                .map(Row::cells)
                .findFirst()
                .orElse(List.of());
        return new Sheet(table, above.size() == 2 ? withUnits(names, above.get(1)) : names, data, notes);
    }

    /** Joins a row of units to the names above it. */
    private static List<String> withUnits(List<String> names, Row units) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> {
                    String unit = units.cell(i).replaceAll("^[(\\[]|[)\\]]$", "");
                    boolean adds = unit.matches(".*[\\p{L}°].*")
                            && !names.get(i).isEmpty()
                            && !UNIT.matcher(names.get(i)).find();
                    return adds ? names.get(i) + " (" + unit + ")" : names.get(i);
                })
                .toList();
    }

    private static boolean isUnit(String cell) {
        return cell.matches("(?i)|-|[(\\[].*[)\\]]|k?hz|rad(/s)?|deg");
    }

    /** Whether the row has only units, and a dash for none. That could also be a missing value. */
    private static boolean isDashes(Row row) {
        return row.cells().contains("-")
                && row.cells().stream()
                        .allMatch(cell -> isUnit(cell) && !Numerals.isNumber(cell) && !Numerals.isBracketed(cell));
    }

    private static boolean isData(Row row, Row last) {
        if (!row.hasValue() || isPandasHeader(row)) {
            return false;
        }
        String first =
                row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        return Numerals.isMeantAsValue(first)
                || (row.width() == last.width() && !Numerals.isMeantAsValue(last.cell(0)));
    }

    /** The pandas library numbers the columns that have no name, and leaves its index's name empty. */
    private static boolean isPandasHeader(Row row) {
        return row.cell(0).isEmpty()
                && row.line().number() == 1
                && IntStream.range(1, row.width()).allMatch(i -> row.cell(i).equals(Integer.toString(i - 1)));
    }

    private static Sheet under(Table table, Row header, List<Row> below, Consumer<String> notes) {
        List<Row> data = below;
        List<String> names = new ArrayList<>(header.cells());
        if (data.size() > 1
                && (!data.get(0).hasValue() || isDashes(data.get(0)))
                && data.get(1).hasValue()) {
            if (!data.get(0).cells().stream().allMatch(Sheet::isUnit) || isDashes(data.get(0))) {
                notes.accept(table.place(data.get(0)) + ": "
                        + Messages.quote(data.get(0).line().text().strip())
                        + " is taken for a row of units, not for values");
            }
            names = new ArrayList<>(withUnits(names, data.get(0)));
            data = data.subList(1, data.size());
        }
        if (table.separator() == Separator.SPACE
                && isIndex(data, 0)
                && data.get(0).width() == names.size() + 1) {
            names.add(0, "");
        }
        for (Row row : data) {
            boolean longer = row.cells().size()
                    > Math.max(names.size(), data.get(0).cells().size());
            if (row.width() > names.size() || (longer && table.separator() == Separator.COMMA)) {
                throw Messages.at(
                        table.place(row),
                        "the row has " + row.cells().size() + " cells but the header has " + names.size()
                                + "; a number with a comma in it needs quotes, or semicolons between the columns");
            }
        }
        return new Sheet(table, names, data, notes);
    }

    private static Sheet transposed(Table table, Consumer<String> notes) {
        List<Row> series = table.rows().stream()
                .filter(row -> row.width() > 1 && row.hasValue())
                .toList();
        int length = series.stream().mapToInt(Row::width).max().orElse(0);
        if ((long) length * series.size() > Table.MAX_CELLS) {
            throw Table.tooManyCells();
        }
        List<Row> rows = IntStream.range(0, length)
                .mapToObj(i -> new Row(
                        new Line(0, ""), series.stream().map(row -> row.cell(i)).toList()))
                .toList();
        return new Sheet(table.withRows(rows), rows.get(0).cells(), rows.subList(1, length), notes);
    }

    /** A column's name without its letter case, its quotes or its unit. */
    static String key(String name) {
        String bare = name.length() > TITLE_ROWS ? name : UNIT.matcher(name).replaceFirst("");
        return (bare.isBlank() ? name : bare)
                .replace("'", "")
                .strip()
                .replaceFirst(":$", "")
                .toLowerCase(Locale.ROOT);
    }

    /** Whether a column counts the rows, from 0 or from 1. */
    static boolean isIndex(List<Row> rows, int column) {
        int first = !rows.isEmpty() && rows.get(0).cell(column).matches("0(\\.0*+(e\\+00)?)?") ? 0 : 1;
        return !rows.isEmpty()
                && IntStream.range(0, rows.size()).allMatch(i -> {
                    String cell = rows.get(i).cell(column);
                    return Numerals.isDecimal(cell) && Double.parseDouble(cell) == first + i;
                });
    }

    Table table() {
        return table;
    }

    /** The names of the columns, or none if there is no header. */
    List<String> names() {
        return names;
    }

    List<Row> data() {
        return data;
    }

    List<Integer> columns(Predicate<String> wanted) {
        return IntStream.range(0, names.size())
                .filter(i -> wanted.test(key(names.get(i))))
                .boxed()
                .toList();
    }

    /** The one column with such a name, if there is any. */
    Optional<Integer> column(Predicate<String> wanted) {
        List<Integer> found = columns(wanted);
        if (found.size() > 1) {
            throw Messages.at(
                    table.name(),
                    "columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1) + " are both named "
                            + Messages.quote(key(names.get(found.get(0)))));
        }
        return found.stream().findFirst();
    }

    /** The values of a column, which may end before the others. A gap in it earns a note. */
    ValueList values(int column) {
        List<Row> filled =
                data.stream().filter(row -> !row.cell(column).isEmpty()).toList();
        requireAligned();
        for (int i = 0; i < filled.size(); i++) {
            if (data.get(i).cell(column).isEmpty()) {
                notes.accept(
                        table.place(data.get(i)) + ": " + describe(column) + " has no value here, but goes on below");
                break;
            }
        }
        if (!filled.isEmpty()) {
            Row last = filled.get(filled.size() - 1);
            if (last.cells().stream().anyMatch(cell -> SUMMARY.matcher(cell).matches())) {
                throw Messages.at(table.place(last), "this row sums up the others; remove it");
            }
        }
        String name = table.name() + ", " + describe(column);
        return new ValueList(
                name,
                filled.stream().map(row -> table.literal(row, column)).toList(),
                i -> table.place(filled.get(i), column),
                column < names.size() ? StatedUnit.of(names.get(column), name, notes) : Optional.empty());
    }

    /** Spaces cannot mark an empty cell, so a short row must not stand under the later columns. */
    private void requireAligned() {
        if (table.separator() != Separator.SPACE
                || data.isEmpty()
                || data.get(0).width() == 1) {
            return;
        }
        Row full = data.get(0);
        for (Row row : data) {
            if (row.width() >= full.width()) {
                full = row;
            } else if (lastStart(row) >= lastStart(full) && row.line().text().contains("  ")) {
                throw Messages.at(
                        table.place(row), "it is unclear which column is empty; part the columns with commas");
            }
        }
    }

    private static int lastStart(Row row) {
        return row.line().text().stripTrailing().lastIndexOf(' ');
    }

    String describe(int column) {
        boolean named = column < names.size() && !names.get(column).isEmpty();
        return "column " + (named ? Messages.quote(names.get(column)) : Integer.toString(column + 1));
    }

    void note(String sentence) {
        notes.accept(sentence);
    }
}
