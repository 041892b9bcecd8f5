package org.wendroff.io.read;

import java.util.List;

/**
 * A line split into cells, which are stripped of quotes and spaces.
 *
 * @param line where it came from
 * @param cells its cells, empty ones included
 */
record Row(Line line, List<String> cells) {
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Whether some cell is meant as a value. Among names, i and j are names too. */
    boolean hasValue() {
        boolean named = cells.stream().anyMatch(cell -> !cell.isEmpty() && !Numerals.isMeantAsValue(cell));
        return cells.stream().anyMatch(cell -> Numerals.isMeantAsValue(cell) && !(named && cell.matches("[ijIJ]")));
    }
}
