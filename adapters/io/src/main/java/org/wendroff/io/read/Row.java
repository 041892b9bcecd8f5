package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A line split into cells.
 *
 * @param line where it came from
 * @param cells its cells, empty ones included
 */
record Row(Line line, List<Cell> cells) {
    private static final int MAX_NAMES = 1000;

    static Row of(Line line, List<String> texts) {
        var cells = new Cell[texts.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Cell.of(texts.get(i));
        }
        return new Row(line, List.of(cells));
    }

    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The first cell that is not empty. */
    Cell first() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(Cell.EMPTY);
    }

    List<Cell> values() {
        return cells.stream().filter(Cell::isValue).toList();
    }

    /** Whether some cell is meant as a value. Among names, i and j are names too. */
    boolean hasValue() {
        boolean named = cells.stream().anyMatch(Cell::isText);
        return cells.stream()
                .anyMatch(
                        cell -> cell.isMeantAsValue() && !(named && cell.text().matches("[ijIJ]")));
    }

    /** Whether some cell is such a name. */
    boolean names(Predicate<String> wanted) {
        return cells.stream()
                .limit(MAX_NAMES)
                .anyMatch(cell ->
                        !cell.isEmpty() && !Numerals.isDecimal(cell.text()) && wanted.test(Names.key(cell.text())));
    }

    /** The number of cells of text that the row starts with. */
    int labelWidth() {
        int width = 0;
        while (cell(width).isText()) {
            width++;
        }
        return width;
    }

    /** The text that the row starts with. */
    String label() {
        return text(0, labelWidth());
    }

    /** The first cell without its digits, which labels such as f1 and f2 have in common. */
    String stem() {
        return first().text().replaceAll("\\d", "");
    }

    /** Whether the row is like "n = 4". */
    boolean isSetting() {
        return label().matches(".*[:=]");
    }

    /** The row with the words of each label in one cell, and each value in one cell with its unit and uncertainty. */
    Row joined() {
        if (cells.stream().allMatch(Cell::isValue)) {
            return this;
        }
        int at = labelWidth();
        List<Cell> joined = new ArrayList<>(at > 0 ? List.of(Cell.name(label())) : List.of());
        while (at < cells.size()) {
            int end = at + 1;
            while (end < cells.size()
                    && (cell(at).isText() ? continuesLabel(end) : cell(at).isMeantAsValue() && continuesValue(end))) {
                end++;
            }
            joined.add(
                    end == at + 1 ? cell(at) : cell(at).isText() ? Cell.name(text(at, end)) : Cell.of(text(at, end)));
            at = end;
        }
        return new Row(line, joined);
    }

    /** The row without the cells before this column. */
    Row from(int column) {
        return new Row(line, cells.subList(column, cells.size()));
    }

    /** The row with i and j as names, not as the imaginary unit. */
    Row withSymbols() {
        return new Row(
                line,
                cells.stream()
                        .map(cell -> ValueList.isSymbol(cell.text()) ? Cell.name(cell.text()) : cell)
                        .toList());
    }

    private boolean continuesLabel(int column) {
        return cell(column).isText()
                && !cell(column).hasDigit()
                && !UnitNames.isFactor(cell(column - 1).text());
    }

    private boolean continuesValue(int column) {
        String text = cell(column).text();
        return isPlusMinus(column - 1)
                || Annotation.isMark(text)
                || (cell(column).isText()
                        && (Annotation.isUncertainty(text) || UnitNames.isUnit(text) || text.equals("%")));
    }

    /** Whether the cell is a lone ±, which makes the next one an uncertainty. */
    boolean isPlusMinus(int column) {
        return Annotation.isUncertainty(cell(column).text()) && !cell(column).hasDigit();
    }

    private String text(int from, int to) {
        return cells.subList(from, to).stream().map(Cell::text).collect(Collectors.joining(" "));
    }
}
