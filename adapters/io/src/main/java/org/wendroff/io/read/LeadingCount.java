package org.wendroff.io.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells whether a whole number on the first line counts what follows, or is the first value. */
final class LeadingCount {
    private static final Pattern SCIENTIFIC =
            Pattern.compile("[-+]?\\d*+\\.\\d{3,}+e[-+]?\\d++", Pattern.CASE_INSENSITIVE);

    private static final int SAMPLE = 200;

    /** Among so few values, the only whole one may equal the number of the others by chance. */
    private static final int FEW = 3;

    private LeadingCount() {}

    /** Whether the first row gives the number of the rows or values below, or the size of their table. */
    static boolean heads(List<Row> rows, Ledger ledger) {
        if (rows.size() < 2 || rows.get(0).width() > 2 || rows.get(0).line().number() == 0) {
            return false;
        }
        Row first = rows.get(0);
        List<Row> rest = rows.subList(1, rows.size());
        int width = rest.get(0).width();
        if (!first.cells().subList(0, first.width()).stream().allMatch(Cell::isCount)) {
            return false;
        }
        if (first.width() == 1 && width == 1) {
            return headsColumn(first, rest.stream().map(row -> row.cell(0)).toList(), ledger);
        }
        long number = Long.parseLong(first.cell(0).text());
        boolean counts = first.width() == 1
                ? number == rest.size()
                        || number
                                == rest.stream()
                                        .mapToLong(row -> row.joined().values().size())
                                        .sum()
                : width != 2 && number == rest.size() && first.cell(1).text().equals(Integer.toString(width));
        if (counts) {
            ledger.passOver(Role.COUNT, first.line());
        }
        return counts;
    }

    /**
     * The same above a single column, where only the look and the order of the values tell. Unless they leave no doubt,
     * a warning says how the line was taken.
     */
    private static boolean headsColumn(Row first, List<Cell> rest, Ledger ledger) {
        Cell number = first.cell(0);
        int size = rest.size();
        requireOneList(first, rest, ledger);
        List<Cell> values = rest.subList(0, Math.min(size, SAMPLE));
        boolean unlike = values.stream().noneMatch(cell -> cell.text().matches("[-+]?\\d++"));
        boolean scientific = areScientific(values);
        boolean formatted = scientific || (unlike && (size > FEW || haveOneFormat(values)));
        boolean outOfOrder = Order.breaks(number, values);
        boolean fits = Integer.parseInt(number.text()) == size;
        String place = ledger.place(first.line());
        if (fits && (formatted || (outOfOrder && !values.stream().allMatch(Cell::isCount)))) {
            ledger.passOver(Role.COUNT, first.line());
            if (!scientific || size < 3) {
                ledger.warn(
                        place,
                        size + " is taken for the count of the values; if it is one of them, write " + size + ".0");
            }
            return true;
        }
        boolean doubtful = fits
                ? size > 2 || unlike || outOfOrder
                : unlike && (number.text().equals("0") || outOfOrder || scientific);
        if (size > 1 && doubtful) {
            ledger.warn(
                    place,
                    number.text() + " is taken for one of the values; if it is " + otherRole(number, fits)
                            + ", put # before it");
        }
        return false;
    }

    private static boolean areScientific(List<Cell> values) {
        return values.stream()
                .allMatch(cell -> SCIENTIFIC.matcher(cell.number()).matches());
    }

    /** Warns of a row that may start with the count of its other values. */
    static void warnOfCountInRow(Row row, Ledger ledger) {
        int others = row.width() - 1;
        if (others > 2
                && row.cell(0).text().equals(Integer.toString(others))
                && row.from(1).cells().stream().noneMatch(Cell::isCount)) {
            ledger.warn(
                    ledger.place(row.line()),
                    others + " is taken for one of the values; if it is their count, remove it");
        }
    }

    private static String otherRole(Cell number, boolean fits) {
        if (number.text().equals("0")) {
            return "the header that pandas writes";
        }
        return fits ? "their count" : "a title, or a count of more values";
    }

    /** Refuses a count and its decimals that are followed by another count and as many. */
    private static void requireOneList(Row first, List<Cell> rest, Ledger ledger) {
        int size = rest.size();
        int count = Integer.parseInt(first.cell(0).text());
        if (count > 1
                && count < size - 1
                && rest.get(count).text().equals(Integer.toString(size - count - 1))
                && IntStream.range(0, Math.min(size, SAMPLE))
                        .allMatch(i -> i == count || rest.get(i).text().matches(".*[.,].*"))) {
            throw ledger.error(
                    first.line(),
                    "these seem to be two lists of " + count + " and " + (size - count - 1)
                            + " values, each under its count; give each a file, or write " + count + ".0");
        }
    }

    /** Whether the values have a unit, or a fixed number of decimals. A first value would have had the same. */
    private static boolean haveOneFormat(List<Cell> values) {
        List<Integer> places = values.stream()
                .map(cell -> DecimalMark.likelyLiteral(cell.number()))
                .map(literal -> literal.matches("[-+]?\\d*+\\.\\d++") ? literal.length() - literal.indexOf('.') - 1 : 0)
                .distinct()
                .toList();
        return values.stream()
                        .noneMatch(cell -> cell.annotation().unit().isEmpty()
                                && !cell.annotation().uncertain())
                || (places.size() == 1
                        && places.get(0) > 0
                        && ((places.get(0) > 1 && values.size() > 2)
                                || values.stream()
                                        .anyMatch(cell -> cell.number().endsWith("0"))));
    }
}
