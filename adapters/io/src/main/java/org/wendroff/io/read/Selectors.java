package org.wendroff.io.read;

import java.util.List;
import java.util.stream.Stream;

/** The selectors that are worth trying on a sheet: those that can give a list which its author meant. */
final class Selectors {
    private static final int MAX_COLUMNS = 8;
    private static final int SAMPLE = 200;

    private Selectors() {}

    static List<ReadOptions> plausible(Sheet sheet) {
        List<Row> data = sheet.data().subList(0, Math.min(sheet.data().size(), SAMPLE));
        Stream<String> selectors = sheet.names().size() > 1 ? underHeader(sheet, data) : withoutHeader(sheet, data);
        return selectors.map(ReadOptions::selecting).toList();
    }

    private static Stream<String> underHeader(Sheet sheet, List<Row> data) {
        boolean oneRow = data.size() == 1 && isWrapped(sheet, data);
        return Stream.concat(
                dataColumns(sheet).map(column -> of(sheet, column)),
                oneRow ? Stream.of(ReadOptions.ROWS) : Stream.empty());
    }

    private static Stream<String> withoutHeader(Sheet sheet, List<Row> data) {
        if (isRagged(data) || mayBeTorn(sheet, data)) {
            return Stream.empty();
        }
        int width = data.get(0).joined().width();
        boolean wrapped = isWrapped(sheet, data);
        Stream<String> rows = wrapped ? Stream.of(ReadOptions.ROWS) : Stream.empty();
        if (width > 2 && holdsOnlyValues(sheet) && (wrapped || data.size() == 2)) {
            return rows;
        }
        Stream<String> columns = dataColumns(sheet)
                .filter(column -> width == 2 || Order.isSorted(filled(sheet, column)))
                .map(column -> of(sheet, column));
        return Stream.concat(columns, rows);
    }

    private static Stream<Integer> dataColumns(Sheet sheet) {
        return sheet.columns(Role.VALUES).stream().limit(MAX_COLUMNS).filter(column -> !isNumbering(sheet, column));
    }

    private static boolean holdsOnlyValues(Sheet sheet) {
        return sheet.columns(Role.INDEX).isEmpty() && sheet.columns(Role.LABEL).isEmpty();
    }

    /** Whether the rows look like the pieces of one list: sorted throughout, or unsorted with a short last row. */
    private static boolean isWrapped(Sheet sheet, List<Row> data) {
        int width = data.get(0).joined().width();
        List<Cell> inTurn = data.stream()
                .flatMap(row -> row.joined().values().stream().limit(SAMPLE))
                .toList();
        boolean sorted = Stream.of(DecimalMark.POINT, DecimalMark.COMMA)
                .anyMatch(mark ->
                        Order.isSorted(inTurn.stream().map(mark::applyTo).toList()));
        boolean endsShort = width > 2 && data.get(data.size() - 1).joined().width() < width;
        return holdsOnlyValues(sheet)
                && (sorted || (endsShort && !Order.isSorted(data.get(0).values())));
    }

    /** The column's name if that is its own, or else its number. */
    static String of(Sheet sheet, int column) {
        String key = Names.key(sheet.name(column));
        boolean usable =
                key.matches("\\p{L}[^:,']*+") && sheet.columns(key::equals).size() == 1;
        return usable ? key : Integer.toString(column + 1);
    }

    /** Whether a row is longer than the first, or the first is longer only by what is no value. */
    private static boolean isRagged(List<Row> data) {
        Row first = data.get(0).joined();
        return data.stream().anyMatch(row -> row.joined().width() > first.width())
                || (data.size() > 1
                        && data.get(1).joined().width() < first.width()
                        && first.values().size() < first.width());
    }

    /** In 1,2,5 and in $1,25 a comma may be a decimal mark. */
    private static boolean mayBeTorn(Sheet sheet, List<Row> data) {
        boolean indexed = !sheet.columns(Role.INDEX).isEmpty()
                && data.stream().allMatch(row -> row.line().text().matches("\\d++,-?\\d++(?:,\\d++[^,]*+)?"));
        boolean broken = data.stream().anyMatch(row -> row.cell(0).kind() == Cell.Kind.UNREADABLE);
        return sheet.table().separator() == Separator.COMMA && (indexed || broken);
    }

    /** Whether a column is constant, or is an index: by its name, or one with gaps, restarts or a late start. */
    private static boolean isNumbering(Sheet sheet, int column) {
        List<Cell> cells = filled(sheet, column);
        boolean constant =
                cells.size() > 2 && cells.stream().map(Cell::text).distinct().count() == 1;
        if (constant || !sheet.name(column).isEmpty()) {
            return constant || Names.NUMBERING.test(Names.key(sheet.name(column)));
        }
        boolean consecutive = cells.size() > 2
                && Order.isSorted(cells)
                && cells.get(cells.size() - 1).estimate() - cells.get(0).estimate() == cells.size() - 1;
        return cells.stream().allMatch(Cell::isCount)
                && !Order.counts(cells)
                && (consecutive || Order.counted(cells) > 1);
    }

    private static List<Cell> filled(Sheet sheet, int column) {
        return sheet.data().stream()
                .limit(SAMPLE)
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
