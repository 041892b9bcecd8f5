package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each column its role. A column holds values unless there is a reason to call it something else, so none is
 * passed over because its cells could not be read. An empty column has the role of padding.
 */
final class ColumnRoles {
    /** So many cells of text are enough to tell what their column is. */
    private static final int SAMPLE = 200;

    private final Sheet sheet;
    private final List<Role> roles = new ArrayList<>();

    private ColumnRoles(Sheet sheet) {
        this.sheet = sheet;
    }

    static List<Role> of(Sheet sheet) {
        var finder = new ColumnRoles(sheet);
        for (int column = 0; column < sheet.width(); column++) {
            finder.roles.add(finder.byContent(column));
        }
        finder.findIndices();
        return List.copyOf(finder.roles);
    }

    private Role byContent(int column) {
        String key = sheet.name(column).isEmpty() ? "" : Names.key(sheet.name(column));
        List<Cell> cells = sheet.data().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty() && cell.kind() != Cell.Kind.ABSENT)
                .toList();
        if (cells.isEmpty()) {
            return Role.PADDING;
        }
        if (cells.stream().allMatch(Cell::isText) && (Names.UNIT.test(key) || areUnits(cells))) {
            return Role.UNIT;
        }
        if (isUncertainty(column, key, cells)) {
            return Role.UNCERTAINTY;
        }
        if (cells.stream()
                .limit(SAMPLE)
                .allMatch(cell -> Annotation.isMark(cell.text()) && cell.text().length() < 3)) {
            return Role.MARK;
        }
        boolean remarks = Names.REMARK.test(key) && !cells.stream().allMatch(Cell::isValue);
        boolean numbers = cells.stream().anyMatch(Cell::isMeantAsValue)
                || cells.stream().limit(SAMPLE).allMatch(Cell::hidesValue);
        return numbers && !remarks ? Role.VALUES : Role.LABEL;
    }

    /** An uncertainty follows its value, and shows by its name, by a ± or by parentheses. */
    private boolean isUncertainty(int column, String key, List<Cell> cells) {
        if (!roles.contains(Role.VALUES)) {
            return false;
        }
        boolean afterValues = IntStream.range(Math.max(column - 2, 0), column)
                .anyMatch(before -> roles.get(before) == Role.VALUES && !Order.counts(sheet.cells(before)));
        return (afterValues && Names.UNCERTAINTY.test(key))
                || (afterValues
                        && cells.size() > 1
                        && cells.stream()
                                .allMatch(
                                        cell -> Numerals.isBracketed(cell.text().replace(',', '.'))))
                || cells.stream().allMatch(cell -> Annotation.isUncertainty(cell.text()))
                || sheet.data().stream().allMatch(row -> row.cell(column).isEmpty() || row.isPlusMinus(column - 1));
    }

    /** Whether some text is a unit, or one is another with a prefix. */
    private static boolean areUnits(List<Cell> cells) {
        List<String> texts =
                cells.stream().map(Cell::text).distinct().limit(SAMPLE).toList();
        return 2 * texts.stream().filter(UnitNames::isUnit).count() >= texts.size()
                || (texts.size() < 4
                        && texts.stream()
                                .anyMatch(
                                        text -> text.matches("[kMGmµ]\\p{L}++") && texts.contains(text.substring(1))));
    }

    /** A column that counts the rows is an index if other values stand beside it. The last one left may be the data. */
    private void findIndices() {
        int left = (int) roles.stream().filter(role -> role == Role.VALUES).count();
        for (int column = 0; column < roles.size() && left > 1; column++) {
            if (roles.get(column) == Role.VALUES && isIndex(column)) {
                roles.set(column, Role.INDEX);
                left--;
            }
        }
    }

    private boolean isIndex(int column) {
        String name = sheet.name(column);
        if (!sheet.data().get(0).cell(column).hasDigit() || (column > SAMPLE && name.isEmpty())) {
            return false;
        }
        String key = Names.key(name);
        List<Cell> cells = sheet.cells(column);
        if (Names.NUMBERING.test(key) && cells.stream().allMatch(cell -> cell.isCount() || cell.isText())) {
            return true;
        }
        if (!Order.counts(cells) || Names.DATA.test(key)) {
            return false;
        }
        if (!sheet.names().isEmpty() && Names.INDEX.test(key)) {
            return true;
        }
        boolean hasUnit = !name.equalsIgnoreCase(key);
        return !hasUnit && standsAsIndex(column);
    }

    /** Whether a column that counts its rows is an index by its place, where its name does not tell. */
    private boolean standsAsIndex(int column) {
        // Two spectra side by side have unequal lengths, and the longer one may be 1, 2, 3.
        boolean besideFullColumn = IntStream.range(0, Math.min(roles.size(), SAMPLE))
                .anyMatch(other -> other != column
                        && roles.get(other) == Role.VALUES
                        && sheet.data().stream()
                                .noneMatch(row -> row.cell(other).isEmpty()));
        boolean unnamed = sheet.name(column).isEmpty();
        boolean first = unnamed && roles.indexOf(Role.VALUES) == column;
        boolean afterIndex = unnamed && column > 0 && roles.get(column - 1) == Role.INDEX;
        return besideFullColumn && !afterIndex && (first || sheet.data().size() > 2);
    }
}
