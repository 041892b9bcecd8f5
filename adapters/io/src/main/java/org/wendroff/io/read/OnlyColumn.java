package org.wendroff.io.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks that the one column of values in a sheet is its data, and not merely all that could be read. */
record OnlyColumn(Sheet sheet, int column) {
    private static final List<Role> ANNOTATIONS = List.of(Role.UNIT, Role.UNCERTAINTY, Role.MARK);

    /** Refuses a sheet whose other columns may hold the data or change it, and warns of those that are doubtful. */
    void requireNoRival() {
        if (sheet.width() + sheet.names().size() > 1 && Order.counts(sheet.cells(column))) {
            requireNoIndex();
        }
        sheet.columns(Role.LABEL).stream().filter(other -> other != column).forEach(this::requireLabels);
        if (column > 0 && isSpaced()) {
            requireNoLooseSign();
        }
        for (int index : sheet.columns(Role.INDEX)) {
            if (!sheet.name(index).isEmpty() && !Names.INDEX.test(Names.key(sheet.name(index)))) {
                warn(sheet.describe(index) + " counts the rows, and is taken for an index");
            }
        }
    }

    /** Numbers that count the rows are not the data if they are named as an index, or other digits follow them. */
    private void requireNoIndex() {
        String key = Names.key(sheet.name(column));
        boolean named = Names.NUMBERING.test(key);
        String counts = sheet.describe(column) + " only counts the rows, and ";
        if (named && sheet.names().size() == 1) {
            throw Messages.at(table().name(), counts + "there is no other");
        }
        for (int other = 0; other < Math.max(sheet.width(), sheet.names().size()); other++) {
            if (other == column
                    || (other < sheet.width()
                            && ANNOTATIONS.contains(sheet.roles().get(other)))) {
                continue;
            }
            Optional<Cell> suspect = other < column ? Optional.empty() : firstAttemptAtValue(other);
            if (named || (suspect.isPresent() && !Names.DATA.test(key))) {
                String cause = suspect.map(cell -> ": " + Messages.quote(cell.text()) + " is not a number")
                        .orElse("");
                throw Messages.at(table().name(), counts + sheet.describe(other) + " holds no values" + cause);
            }
        }
    }

    private Optional<Cell> firstAttemptAtValue(int other) {
        return sheet.cells(other).stream()
                .filter(cell -> cell.hasDigit() || cell.isMeantAsValue())
                .findFirst();
    }

    /** Without a header, text beside the values is a label only if every row has one, and none is a factor. */
    private void requireLabels(int other) {
        Row filled = sheet.data().stream()
                .filter(row -> !row.cell(other).isEmpty())
                .findFirst()
                .orElseThrow();
        String example = Messages.quote(filled.cell(other).text());
        boolean suffix = other == column + 1 && isSpaced();
        boolean uneven = sheet.names().isEmpty()
                && other <= column + 1
                && sheet.cells(other).stream().anyMatch(Cell::isEmpty);
        if (uneven || (suffix && distinctTexts(other).anyMatch(UnitNames::isFactor))) {
            throw Messages.at(table().place(filled, other), example + " is not a number");
        }
        if (distinctTexts(other).map(Names::key).filter(Names.LIST).count() > 1) {
            throw Messages.at(table().name(), sheet.describe(other) + " names several lists; give each a column");
        }
        if (suffix && sheet.name(other).isEmpty()) {
            warn("text such as " + example + " after each value is passed over");
        }
    }

    private Stream<String> distinctTexts(int other) {
        return sheet.data().stream()
                .map(row -> row.cell(other).text())
                .distinct()
                .limit(Tables.FEW_ROWS);
    }

    private void requireNoLooseSign() {
        long dashes = sheet.data().stream()
                .filter(row -> row.cell(column - 1).text().equals("-"))
                .count();
        if (dashes == sheet.data().size()) {
            warn("the '-' before each value is taken for a bullet, not for a sign");
        } else if (dashes > 0) {
            throw Messages.at(table().name(), "a '-' stands apart from its number; remove the space");
        }
    }

    private boolean isSpaced() {
        return table().separator() == Separator.SPACE;
    }

    private Table table() {
        return sheet.table();
    }

    private void warn(String doubt) {
        table().ledger().warn(table().name(), doubt);
    }
}
