package org.wendroff.io.read;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The data of a table, with the names and roles of its columns. What stood above and below is in the ledger. */
final class Sheet {
    private final Table table;
    private final List<String> names;
    private final List<Row> data;
    private final OptionalInt count;
    private final int width;
    private @Nullable List<Role> roles;

    private Sheet(Table table, List<String> names, List<Row> data, OptionalInt count) {
        this.table = table;
        this.names = names;
        this.data = data;
        this.count = count;
        this.width = data.stream().mapToInt(Row::width).max().orElse(0);
    }

    /**
     * Parts a table into titles, header, count, data and footers.
     *
     * @param wanted the names that are looked for
     */
    static Sheet of(Table table, Predicate<String> wanted) {
        return of(table, wanted, true);
    }

    /** The same, for a table in which a whole number on the first line may or may not be a count. */
    static Sheet of(Table table, Predicate<String> wanted, boolean mayHaveCount) {
        List<Row> rows = table.rows();
        Body body = Body.of(rows, wanted);
        List<Row> above = rows.subList(0, body.start());
        List<Row> data = rows.subList(body.start(), body.end());
        OptionalInt count = OptionalInt.empty();
        if (mayHaveCount && !isUnderHeader(table, above, data, wanted) && LeadingCount.heads(data, table.ledger())) {
            count = OptionalInt.of(Integer.parseInt(data.get(0).cell(0).text()));
            data = data.subList(1, data.size());
        }
        if (table.separator() == Separator.SPACE
                && isBetterJoined(data, above.isEmpty() ? table.comment() : lastNames(above))) {
            data = data.stream().map(Row::joined).toList();
        }
        List<String> names = new Header(table, data, wanted).names(above);
        rows.subList(body.end(), rows.size()).forEach(row -> Footers.passOver(row, table.ledger()));
        return new Sheet(table, names, data, count);
    }

    /** Under the names of several columns, a short first row is one with empty cells, and no count. */
    private static boolean isUnderHeader(Table table, List<Row> above, List<Row> data, Predicate<String> wanted) {
        return !above.isEmpty()
                && data.size() > 1
                && lastNames(above)
                        .filter(row -> !row.hasValue()
                                && row.width() > 1
                                && row.width() == data.get(1).width())
                        .filter(row -> row.names(wanted)
                                || (table.separator() != Separator.SPACE
                                        && !row.line().text().contains(", ")))
                        .isPresent();
    }

    private static Optional<Row> lastNames(List<Row> above) {
        int last = above.size() - 1;
        return Optional.of(above.get(last > 0 && Header.isUnits(above.get(last)) ? last - 1 : last));
    }

    /** Between spaces, a unit or a ± is a column of its own, unless the header or uneven rows say otherwise. */
    private static boolean isBetterJoined(List<Row> data, Optional<Row> header) {
        if (data.isEmpty()) {
            return false;
        }
        Row first = data.get(0);
        int joined = first.joined().width();
        return data.stream().anyMatch(row -> row.width() != first.width())
                || first.joined().cells().stream().anyMatch(cell -> cell.text().startsWith("(") && cell.isValue())
                || (joined < first.width()
                        && header.filter(row -> row.width() != first.width()
                                        && Header.fitted(row, joined).size() == joined)
                                .isPresent());
    }

    Table table() {
        return table;
    }

    /** The names of the columns, or none if there is no header. */
    List<String> names() {
        return names;
    }

    /** The name of a column, or nothing. */
    String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }

    List<Row> data() {
        return data;
    }

    /** The count that stood above the data: that of its rows, or of its values. */
    OptionalInt count() {
        return count;
    }

    int width() {
        return width;
    }

    List<Cell> cells(int column) {
        return data.stream().map(row -> row.cell(column)).toList();
    }

    List<Role> roles() {
        if (roles == null) {
            if ((long) width * data.size() > 2L * Table.MAX_CELLS) {
                throw Table.tooManyCells(table.name());
            }
            roles = ColumnRoles.of(this);
        }
        return roles;
    }

    List<Integer> columns(Role role) {
        return IntStream.range(0, width)
                .filter(i -> roles().get(i) == role)
                .boxed()
                .toList();
    }

    List<Integer> columns(Predicate<String> wanted) {
        return IntStream.range(0, names.size())
                .filter(i -> wanted.test(Names.key(names.get(i))))
                .boxed()
                .toList();
    }

    /** The one column with such a name, if there is any. */
    Optional<Integer> column(Predicate<String> wanted) {
        List<Integer> found = columns(wanted);
        if (found.size() > 1) {
            throw new Ambiguity(
                    table.name(),
                    "columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1) + " are both named "
                            + Messages.quote(Names.key(names.get(found.get(0)))),
                    found.stream()
                            .map(column -> ReadOptions.selecting(Integer.toString(column + 1)))
                            .toList());
        }
        return found.stream().findFirst();
    }

    /** Enters in the ledger every column that holds something, other than these. */
    void passOverAllBut(Collection<Integer> taken) {
        for (int column = 0; column < width; column++) {
            if (!taken.contains(column) && roles().get(column) != Role.PADDING) {
                table.ledger().passOver(roles().get(column), describe(column));
            }
        }
    }

    /** Enters the first column in the ledger, if the entries start after it. */
    void passOverRowNames(int firstEntry, Role role) {
        if (firstEntry > 0) {
            table.ledger().passOver(role, describe(0));
        }
    }

    /** The values of a column, which may end before the others. */
    ValueList values(int column) {
        List<Row> filled = filled(column);
        var list = new ListBuilder(table, table.name() + ", " + describe(column), describe(column));
        Optional<Integer> units = unitColumn(column);
        for (Row row : filled) {
            list.add(row, column, units.map(row::cell).orElse(Cell.EMPTY));
        }
        return list.build(name(column));
    }

    /** The complex values of two columns. */
    ValueList points(int re, int im) {
        List<Row> rows = filled(re).size() >= filled(im).size() ? filled(re) : filled(im);
        List<String> literals = rows.stream()
                .map(row -> {
                    var point = new Point(table.literal(row, re), table.literal(row, im));
                    if (!point.hasExpression()) {
                        Messages.placing(table.place(row), point::value);
                    }
                    return point.toString();
                })
                .toList();
        String origin = describe(re) + " and " + describe(im);
        return new ValueList(table.name(), origin, literals, i -> table.place(rows.get(i)), Optional.empty());
    }

    /** The rows in which a column has something, without the NA that pads it. A gap earns a warning. */
    private List<Row> filled(int column) {
        requireAligned();
        int end = data.size();
        while (end > 0 && (data.get(end - 1).cell(column).isEmpty() || isPadding(data.get(end - 1), column))) {
            if (!data.get(--end).cell(column).isEmpty()) {
                table.ledger().passOver(Role.PADDING, describe(column));
            }
        }
        List<Row> rows = data.subList(0, end);
        rows.stream()
                .filter(row -> row.cell(column).isEmpty())
                .findFirst()
                .ifPresent(row -> table.ledger()
                        .warn(table.place(row), describe(column) + " has no value here, but goes on below"));
        List<Row> filled =
                rows.stream().filter(row -> !row.cell(column).isEmpty()).toList();
        new SummaryRows(this, filled, column).requireNone();
        return filled;
    }

    private boolean isPadding(Row row, int column) {
        return row.cell(column).kind() == Cell.Kind.ABSENT
                && IntStream.range(0, row.width())
                        .anyMatch(other -> row.cell(other).isValue() && roles().get(other) == Role.VALUES);
    }

    /** The first column of units to the right, or else the only one. */
    private Optional<Integer> unitColumn(int column) {
        List<Integer> units = width > 1 ? columns(Role.UNIT) : List.of();
        return units.stream()
                .filter(unit -> unit > column
                        || (units.size() == 1 && columns(Role.VALUES).size() == 1))
                .filter(unit -> !name(unit).isEmpty()
                        || IntStream.range(column + 1, unit).noneMatch(between -> roles().get(between) == Role.VALUES))
                .findFirst();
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
            } else if (full.cell(full.width() - 1).isValue()
                    && lastStart(row) >= lastStart(full)
                    && row.line().text().contains("  ")) {
                throw Messages.at(
                        table.place(row), "it is unclear which column is empty; part the columns with commas");
            }
        }
    }

    /** Where the last cell starts, give or take the spaces before it. */
    private static int lastStart(Row row) {
        return row.line().text().stripTrailing().length()
                - row.cell(row.width() - 1).text().length();
    }

    String describe(int column) {
        return "column " + (name(column).isEmpty() ? Integer.toString(column + 1) : Messages.quote(name(column)));
    }
}
