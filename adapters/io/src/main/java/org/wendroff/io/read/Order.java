package org.wendroff.io.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests on the order of cells. Spectra are mostly saved sorted, so order tells which of two readings is the likelier. */
final class Order {
    /** An index as lists are numbered: 1, 1., 1), (1), 1: or #1. */
    private static final Pattern ORDINAL = Pattern.compile("[(\\[#]?(\\d{1,9})[)\\]:.*]?");

    private Order() {}

    /** 1 if the values rise, −1 if they fall, and 0 if they do neither or are fewer than two. */
    static int direction(List<Cell> cells) {
        if (cells.size() < 2) {
            return 0;
        }
        int direction = cells.get(0).estimate() < cells.get(cells.size() - 1).estimate() ? 1 : -1;
        return IntStream.range(1, cells.size())
                        .allMatch(i -> direction
                                        * (cells.get(i).estimate()
                                                - cells.get(i - 1).estimate())
                                > 0)
                ? direction
                : 0;
    }

    static boolean isSorted(List<Cell> cells) {
        return direction(cells) != 0;
    }

    /** Whether the values are sorted, but not with this one before them. */
    static boolean breaks(Cell first, List<Cell> values) {
        return isSorted(values)
                && !isSorted(Stream.concat(Stream.of(first), values.stream()).toList());
    }

    /** The number of first values that rise throughout, or fall throughout. */
    static int sortedLength(List<Cell> cells) {
        int direction = direction(cells.subList(0, Math.min(cells.size(), 2)));
        int length = Math.min(cells.size(), 1);
        while (length < cells.size()
                && direction
                                * (cells.get(length).estimate()
                                        - cells.get(length - 1).estimate())
                        > 0) {
            length++;
        }
        return length;
    }

    /** Whether the cells count from 0 or from 1. */
    static boolean counts(List<Cell> cells) {
        return !cells.isEmpty() && counted(cells) == cells.size();
    }

    /** How many of the first cells count from 0 or from 1. */
    static int counted(List<Cell> cells) {
        int first = !cells.isEmpty() && ordinal(cells.get(0)) == 0 ? 0 : 1;
        int count = 0;
        while (count < cells.size() && ordinal(cells.get(count)) == first + count) {
            count++;
        }
        return count;
    }

    private static double ordinal(Cell cell) {
        if (cell.isCount()) {
            return Integer.parseInt(cell.text());
        }
        Matcher ordinal = ORDINAL.matcher(cell.text());
        if (ordinal.matches()) {
            return Integer.parseInt(ordinal.group(1));
        }
        boolean bare = cell.annotation().isEmpty() && !cell.text().matches("\\d++,\\d{3}");
        return bare ? cell.estimate() : Double.NaN;
    }
}
