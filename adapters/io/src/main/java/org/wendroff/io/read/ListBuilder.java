package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gathers cells into a list. It enters their annotations in the ledger, and refuses values in different units. */
final class ListBuilder {
    private static final Pattern PADDED = Pattern.compile("0\\d\\d([.,]\\d*+)?");

    private final Table table;
    private final String name;
    private final String origin;
    private final List<String> literals = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private int[] columns = new int[16];
    private String firstUnit = "";
    private int firstWithUnit = -1;
    private int firstWithoutUnit = -1;

    /**
     * Starts an empty list.
     *
     * @param name what a complaint about the whole list names
     * @param origin the part of the table that the list is
     */
    ListBuilder(Table table, String name, String origin) {
        this.table = table;
        this.name = name;
        this.origin = origin;
    }

    /**
     * Every cell of these rows, in reading order.
     *
     * @param symbols whether a word may be a value; then i and j are symbols, and no word is a unit
     * @param header the name above the rows, or nothing
     */
    static ValueList ofRows(Table table, List<Row> rows, boolean symbols, String header) {
        var list = new ListBuilder(table, table.name(), rows.size() == 1 ? "one row" : "all rows");
        for (Row written : rows) {
            boolean join = table.separator() == Separator.SPACE && written.labelWidth() == 0;
            Row row = symbols ? written.withSymbols() : join ? written.joined() : written;
            for (int column = 0, width = row.width(); column < width; column++) {
                requireWhole(table, row, column);
                list.add(row, column, Cell.EMPTY);
            }
        }
        return list.build(header);
    }

    /** Refuses an empty cell, and one such as 050 that is the end of a number with grouped thousands. */
    private static void requireWhole(Table table, Row row, int column) {
        String text = row.cell(column).text();
        if (text.isEmpty()) {
            throw Messages.at(table.place(row, column), "a value is missing between two separators");
        }
        boolean commas = table.separator() == Separator.COMMA;
        if (column > 0
                && text.charAt(0) == '0'
                && (commas
                        || (table.separator() == Separator.SPACE
                                && row.cell(column - 1).text().matches("-?[1-9]\\d?")))
                && PADDED.matcher(text).matches()) {
            throw Messages.at(
                    table.place(row, column),
                    Messages.quote(row.cell(column - 1).text() + (commas ? "," : " ") + text)
                            + " looks like one number, but " + (commas ? "commas" : "spaces")
                            + " part the values here; write it without grouping");
        }
    }

    /**
     * Adds a cell.
     *
     * @param unitCell what the row has in a column of units, if anything
     */
    void add(Row row, int column, Cell unitCell) {
        int index = literals.size();
        columns = index < columns.length ? columns : Arrays.copyOf(columns, 2 * index);
        columns[index] = column;
        rows.add(row);
        literals.add(table.literal(row, column));
        Annotation annotation = row.cell(column).annotation();
        if (annotation.uncertain()) {
            table.ledger().passOver(Role.UNCERTAINTY, origin);
        }
        if (annotation.marked()) {
            table.ledger().passOver(Role.MARK, origin);
            if (Annotation.endsInPower(row.cell(column).text())) {
                table.ledger()
                        .warn(name, "a raised digit after a value is taken for a footnote's mark, not for a power");
            }
        }
        if (row.cell(column).isValue()) {
            addUnit(index, annotation.unit().isEmpty() && unitCell.isText() ? unitCell.text() : annotation.unit());
        }
    }

    private void addUnit(int index, String unit) {
        if (unit.isEmpty()) {
            firstWithoutUnit = firstWithoutUnit < 0 ? index : firstWithoutUnit;
        } else if (firstWithUnit < 0) {
            firstWithUnit = index;
            firstUnit = unit;
        } else if (!unit.equals(firstUnit) && !(unit.equalsIgnoreCase("hz") && firstUnit.equalsIgnoreCase("hz"))) {
            throw mixed(index, unit, firstWithUnit, "is in " + Messages.quote(firstUnit));
        }
    }

    /** Returns the list. A value may lack the unit of the others only if the header, which may be empty, states it. */
    ValueList build(String header) {
        Optional<StatedUnit> unit = StatedUnit.inHeader(header, name, table.ledger());
        if (firstWithUnit >= 0) {
            String text = UnitNames.withoutBrackets(firstUnit);
            if (firstWithoutUnit >= 0
                    && unit.filter(stated -> stated.text().equals(text)).isEmpty()) {
                throw mixed(firstWithUnit, firstUnit, firstWithoutUnit, "has no unit");
            }
            unit = StatedUnit.afterValues(text, name, table.ledger());
        }
        return new ValueList(name, origin, literals, this::place, unit);
    }

    private RuntimeException mixed(int index, String unit, int other, String state) {
        return Messages.at(
                place(index),
                Messages.shorten(literals.get(index)) + " is followed by " + Messages.quote(unit) + ", but "
                        + Messages.shorten(literals.get(other)) + " " + state + "; write all values in one unit");
    }

    private String place(int index) {
        Row row = rows.get(index);
        boolean turned = row.line().number() == 0 && table.rows().size() > 1;
        return turned ? name + ", value " + (index + 1) : table.place(row, columns[index]);
    }
}
