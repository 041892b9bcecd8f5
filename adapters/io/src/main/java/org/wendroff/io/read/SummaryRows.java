package org.wendroff.io.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Looks among the last rows of a column for a total, a mean or the like, which would pass for one more value. */
final class SummaryRows {
    /** So many of the last rows are searched. */
    private static final int LAST_ROWS = 20;

    /** In a longer column, the last value may be the mean of the others by chance. */
    static final int MAX_SUMMED = 1000;

    private final Sheet sheet;
    private final List<Row> rows;
    private final int column;

    /** Takes the rows in which the column has a value. */
    SummaryRows(Sheet sheet, List<Row> rows, int column) {
        this.sheet = sheet;
        this.rows = rows;
        this.column = column;
    }

    /** Refuses a row that is a summary by its label or by its lack of a number, and warns of one that may be. */
    void requireNone() {
        if (sheet.width() > 1 && !rows.isEmpty()) {
            requireNoSummaryLabel();
            requireNumbered();
        }
        if (rows.size() < 3 || rows.size() > MAX_SUMMED) {
            return;
        }
        String place = sheet.table().place(rows.get(rows.size() - 1));
        boolean computed = isComputed();
        boolean apart = breaksLabels();
        if (computed ? apart || hasOwnLabel() : apart && !Order.isSorted(cells(column))) {
            throw Messages.at(place, "this row seems to sum up the others; remove it, or label it like them");
        }
        if (computed || apart) {
            sheet.table().ledger().warn(place, "this row is taken for data; if it sums up the others, remove it");
        } else if (column > 0 && sheet.columns(Role.VALUES).size() == 1) {
            warnOfRestart();
        }
    }

    /** Warns if the order of the values ends just where their common label or their numbering does. */
    private void warnOfRestart() {
        int sorted = Order.sortedLength(cells(column));
        if (sorted < 3 || sorted == rows.size()) {
            return;
        }
        List<Cell> labels = cells(0).stream()
                .limit(sorted + 1L)
                .map(cell -> Cell.of(cell.text().replaceFirst("^[\\p{L} _]++(?=\\d)", "")))
                .toList();
        int alike = (int) labels.stream().takeWhile(labels.get(0)::equals).count();
        if (alike == sorted || Order.counted(labels) == sorted) {
            sheet.table().ledger().warn(sheet.table().place(rows.get(sorted)), NamedLists.TAKEN_FOR_ONE);
        }
    }

    private List<Cell> cells(int other) {
        return rows.stream().map(row -> row.cell(other)).toList();
    }

    /** Whether the last row has a word where the row above has another, or none. */
    private boolean hasOwnLabel() {
        Row above = rows.get(rows.size() - 2);
        Row last = rows.get(rows.size() - 1);
        return sheet.columns(Role.LABEL).stream()
                .anyMatch(other -> last.cell(other).text().matches("\\D{2,}")
                        && !last.cell(other).equals(above.cell(other)));
    }

    private void requireNoSummaryLabel() {
        Predicate<String> labels = rows.size() > 3 ? Names.STATISTIC.and(key -> key.length() > 1) : Names.SUMMARY;
        for (Row row : rows.subList(Math.max(rows.size() - LAST_ROWS, 1), rows.size())) {
            if (IntStream.range(0, row.width())
                    .filter(other -> row.cell(other).isText()
                            && (other < column || sheet.name(other).isEmpty()))
                    .mapToObj(other -> Names.key(row.cell(other).text()))
                    .anyMatch(labels)) {
                throw Messages.at(sheet.table().place(row), "this row sums up the others; remove it");
            }
        }
    }

    private void requireNumbered() {
        int numbered = column == 0 ? 0 : Order.counted(cells(0));
        if (numbered > 1 && numbered < rows.size()) {
            Cell number = rows.get(numbered).cell(0);
            boolean unnumbered = number.isEmpty()
                    ? !sheet.name(0).isEmpty() && Names.INDEX.test(Names.key(sheet.name(0)))
                    : (number.isText() && !number.hasDigit() && !Names.END.test(Names.key(number.text())))
                            || number.text().endsWith("%");
            if (unnumbered) {
                throw Messages.at(
                        sheet.table().place(rows.get(numbered)),
                        "this row is not numbered like those above it; number it, or remove it");
            }
        }
    }

    /** Whether labels such as f1, f2, f3 or the rows' numbers end before the last row. */
    private boolean breaksLabels() {
        Cell last = rows.get(rows.size() - 1).cell(0);
        return column > 0
                && !Names.DATA.test(Names.key(sheet.name(0)))
                && !last.hasDigit()
                && !Names.END.test(Names.key(last.text()))
                && Order.counted(rows.stream()
                                .map(row -> Cell.of(row.cell(0).text().replaceFirst("^[\\p{L} _]++", "")))
                                .toList())
                        > 1;
    }

    /** Whether the last row is the total or the mean of the others in each column of values, and not by chance. */
    private boolean isComputed() {
        List<Integer> columns = sheet.width() == 1 ? List.of(column) : sheet.columns(Role.VALUES);
        Row last = rows.get(rows.size() - 1);
        boolean numbered = !sheet.columns(Role.INDEX).isEmpty() && last.cell(0).hasDigit();
        boolean telling = columns.size() > 1
                || columns.stream().anyMatch(other -> last.cell(other).number().length() > 3);
        return !numbered && telling && rows.size() > 3 && columns.stream().allMatch(this::endsInTotalOrMean);
    }

    private boolean endsInTotalOrMean(int other) {
        List<Cell> above = cells(other).subList(0, rows.size() - 1);
        Cell last = rows.get(rows.size() - 1).cell(other);
        double total = above.stream().mapToDouble(Cell::estimate).sum();
        double miss = Math.abs(total / above.size() - last.estimate());
        return Math.abs(total - last.estimate()) < 1e-12 * Math.abs(total)
                || (miss < 1e-3 * Math.abs(last.estimate()) && Order.isSorted(above));
    }
}
