package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the labels that a separator does not show: those joined to their values, and those that look like values. */
final class Labels {
    private static final Pattern BEFORE_VALUE = Pattern.compile("\\p{L}[^=:]{0,60}+(?:=|(?<!\\d):|:(?= ))");

    private Labels() {}

    /**
     * Returns the row with each label in a cell of its own, so that {@code f=1.25} is two cells.
     *
     * @param anywhere whether a cell after the first may be parted, which would shift the columns of a delimited table
     */
    static Row parted(Row row, boolean anywhere) {
        if (startsWithLetter(row)) {
            List<Cell> cells = new ArrayList<>(row.cells());
            cells.set(0, Cell.name(row.cell(0).text()));
            return new Row(row.line(), cells);
        }
        if (!isJoined(row.cell(0))) {
            return row;
        }
        List<Cell> cells = new ArrayList<>();
        row.cells().forEach(cell -> cells.addAll(anywhere || cells.isEmpty() ? parts(cell) : List.of(cell)));
        return new Row(row.line(), cells);
    }

    /**
     * Returns a table's only row without the label that it starts with, and enters that in the ledger.
     *
     * @param symbols whether a word may be a value, so that only a colon or an equals sign marks a label
     */
    static Row removed(Table table, Row row, boolean symbols) {
        int width = row.labelWidth();
        if (width == 0 || (symbols && !row.isSetting())) {
            return row;
        }
        if (row.label().matches("\\d.*")) {
            throw Messages.at(table.place(row, 0), Messages.quote(row.cell(0).text()) + " is not a number");
        }
        return withoutWords(table, row, width);
    }

    /** Commas do not part the words of "the values are 1.5, 2.5" from the first value. */
    private static Row withoutWords(Table table, Row row, int width) {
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

    /** Before a real number off the unit circle, i and j are not the imaginary unit. */
    private static boolean startsWithLetter(Row row) {
        String first = row.cell(0).text();
        if (first.length() != 1 || !"ijIJ".contains(first) || !row.cell(1).isValue()) {
            return false;
        }
        double next = Math.abs(row.cell(1).estimate());
        return !Double.isNaN(next) && next != 1;
    }

    private static boolean isJoined(Cell cell) {
        return cell.isText() && (cell.text().indexOf('=') > 0 || cell.text().indexOf(':') > 0);
    }

    private static List<Cell> parts(Cell cell) {
        Matcher label = BEFORE_VALUE.matcher(cell.text());
        Cell value = isJoined(cell) && label.lookingAt()
                ? Cell.of(cell.text().substring(label.end()).strip())
                : Cell.EMPTY;
        return value.isValue() ? List.of(Cell.name(label.group()), value) : List.of(cell);
    }
}
