package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wendroff.value.InvalidInputException;

/** Finds the one list that a table holds, or that {@code FILE:COLUMN} picks from it. It never chooses between two. */
final class Columns {
    /** Picks every cell, row by row. */
    private static final String ROWS = "rows";

    private static final int SAMPLE = 50;
    private static final Pattern INDEX_NAME = Pattern.compile(
            "|#|[ijkn]|idx?|index|n[or]\\.?|num(ber)?|row|order|mode( ?_?(n[or]\\.?|number|#))?|unnamed.*");
    private static final Pattern REAL_NAME = Pattern.compile("(.*[ _.])?re(al)?([ _.(].*)?");
    private static final Pattern IMAGINARY_NAME = Pattern.compile("(.*[ _.])?im(ag(inary)?)?([ _.(].*)?");
    private static final Pattern PADDED = Pattern.compile("0\\d\\d(\\.\\d*+)?");

    private Columns() {}

    static boolean isNumber(String selector) {
        return selector.matches("\\d{1,9}(,\\d{1,9})?");
    }

    /** The list that a selector names: a column, two columns of real and imaginary parts, or all rows. */
    static ValueList select(Table table, String selector, Consumer<String> notes) {
        Optional<Sheet> named =
                isNumber(selector) ? Optional.empty() : Sheet.named(table, Sheet.key(selector)::equals, notes);
        if (named.isPresent()) {
            return named.get().values(find(named.get(), selector));
        }
        Sheet sheet = Sheet.of(table, notes);
        if (selector.equalsIgnoreCase(ROWS) || sheet.data().isEmpty()) {
            return cells(table, sheet.data());
        }
        int comma = selector.indexOf(',');
        return comma < 0
                ? sheet.values(find(sheet, selector))
                : points(sheet, find(sheet, selector.substring(0, comma)), find(sheet, selector.substring(comma + 1)));
    }

    private static int find(Sheet sheet, String selector) {
        int width = sheet.data().stream().mapToInt(Row::width).max().orElse(0);
        if (isNumber(selector) && !selector.contains(",")) {
            int column = Integer.parseInt(selector);
            if (column < 1 || column > width) {
                throw Messages.at(
                        sheet.table().name(), "there is no column " + column + "; they run from 1 to " + width);
            }
            return column - 1;
        }
        List<String> names = sheet.names();
        List<Integer> exact = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(selector.strip()))
                .boxed()
                .toList();
        if (exact.size() == 1) {
            return exact.get(0);
        }
        return sheet.column(Sheet.key(selector)::equals)
                .orElseThrow(() -> Messages.at(
                        sheet.table().name(),
                        "there is no column " + Messages.quote(selector)
                                + (names.isEmpty()
                                        ? ", and no header; pick one by its number"
                                        : " among "
                                                + names.stream()
                                                        .limit(SAMPLE)
                                                        .map(Messages::quote)
                                                        .collect(Collectors.joining(", ")))));
    }

    /** The column named after the list's role, or else the only row or column of values. */
    static ValueList only(Table table, String role, Consumer<String> notes) {
        List<Row> rows = table.rows();
        // Above a single column, a row of several cells is a title whatever words it has.
        boolean titled =
                rows.size() > 1 && rows.get(1).width() == 1 && rows.get(0).width() != 1;
        Optional<Sheet> named = titled
                ? Optional.empty()
                : Sheet.named(table, role::equals, notes)
                        .filter(sheet ->
                                sheet.names().size() > 1 || sheet.data().size() > 1);
        if (named.isPresent()) {
            return named.get().values(find(named.get(), role));
        }
        Sheet sheet = Sheet.of(table, notes);
        List<Row> data = sheet.data();
        if (data.isEmpty()) {
            // No row has a number: these are symbols, or mistakes to be named.
            return cells(table, table.rows().size() == 1 && table.rows().get(0).width() == 1 ? data : table.rows());
        }
        return data.size() == 1 && sheet.names().size() < 2 ? cells(table, data) : onlyColumn(sheet);
    }

    private static ValueList onlyColumn(Sheet sheet) {
        List<Integer> plausible = plausible(sheet);
        if (plausible.size() == 2 && holdsPoints(sheet, plausible.get(0), plausible.get(1))) {
            return points(sheet, plausible.get(0), plausible.get(1));
        }
        if (plausible.size() > 1 && isIndex(sheet, plausible.get(0), plausible.get(1))) {
            plausible = plausible.subList(1, plausible.size());
        }
        if (plausible.size() == 2 && holdsPoints(sheet, plausible.get(0), plausible.get(1))) {
            return points(sheet, plausible.get(0), plausible.get(1));
        }
        if (plausible.size() > 1) {
            throw ambiguous(sheet, plausible);
        }
        int column = plausible.isEmpty() ? 0 : plausible.get(0);
        requireLabels(sheet, column);
        return sheet.values(column);
    }

    /** Every cell of these rows, in reading order. */
    static ValueList cells(Table table, List<Row> rows) {
        List<String> literals = new ArrayList<>();
        int[] starts = new int[rows.size()];
        for (int r = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            starts[r] = literals.size();
            for (int column = 0, width = row.width(); column < width; column++) {
                if (row.cell(column).isEmpty()) {
                    throw Messages.at(table.place(row, column), "a value is missing between two separators");
                }
                if (column > 0
                        && table.separator() == Separator.COMMA
                        && PADDED.matcher(row.cell(column)).matches()) {
                    throw Messages.at(
                            table.place(row, column),
                            Messages.quote(row.cell(column - 1) + "," + row.cell(column))
                                    + " looks like one number, but commas part the values here; write it without the comma");
                }
                literals.add(table.literal(row, column));
            }
        }
        return new ValueList(table.name(), literals, index -> {
            int found = Arrays.binarySearch(starts, index);
            int r = found >= 0 ? found : -found - 2;
            return table.place(rows.get(r), index - starts[r]);
        });
    }

    private static List<Integer> plausible(Sheet sheet) {
        int width = sheet.data().stream().mapToInt(Row::width).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column -> sheet.data().stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> !cell.isEmpty())
                        .limit(SAMPLE)
                        .anyMatch(Numerals::isNumber))
                .limit(SAMPLE)
                .boxed()
                .toList();
    }

    private static boolean isIndex(Sheet sheet, int column, int next) {
        boolean named = !sheet.names().isEmpty();
        return (!named
                        || INDEX_NAME
                                .matcher(Sheet.key(sheet.names().get(column)))
                                .matches())
                && Sheet.isIndex(sheet.data(), column)
                && (named
                        || sheet.data().stream().noneMatch(row -> row.cell(next).isEmpty()));
    }

    private static boolean holdsPoints(Sheet sheet, int re, int im) {
        List<String> names = sheet.names();
        if (!names.isEmpty()
                && REAL_NAME.matcher(names.get(re).toLowerCase(Locale.ROOT)).matches()
                && IMAGINARY_NAME
                        .matcher(names.get(im).toLowerCase(Locale.ROOT))
                        .matches()) {
            return true;
        }
        List<Row> sample = sheet.data().subList(0, Math.min(sheet.data().size(), SAMPLE));
        long onCircle = sample.stream()
                .filter(row -> {
                    String x = sheet.table().literal(row, re);
                    String y = sheet.table().literal(row, im);
                    return Numerals.isDecimal(x)
                            && Numerals.isDecimal(y)
                            && Math.abs(Math.hypot(Double.parseDouble(x), Double.parseDouble(y)) - 1) < 0.01;
                })
                .count();
        return sample.size() > 1 && 2 * onCircle > sample.size();
    }

    static ValueList points(Sheet sheet, int re, int im) {
        Table table = sheet.table();
        List<Row> rows = sheet.data().stream()
                .filter(row -> !(row.cell(re) + row.cell(im)).isEmpty())
                .toList();
        List<String> literals = new ArrayList<>();
        for (Row row : rows) {
            var point = new Point(table.literal(row, re), table.literal(row, im));
            Messages.placing(table.place(row), point::value);
            literals.add(point.toString());
        }
        return new ValueList(table.name(), literals, i -> table.place(rows.get(i)));
    }

    /** Without a header, text beside the values is passed over only as a label on every row, or one unit for all. */
    private static void requireLabels(Sheet sheet, int values) {
        Row first = sheet.data().get(0);
        for (Row row : sheet.names().isEmpty() ? sheet.data() : List.<Row>of()) {
            for (int column = 0; column < Math.max(row.width(), first.width()); column++) {
                boolean suffix = column > values && sheet.table().separator() == Separator.SPACE;
                boolean uneven =
                        row.cell(column).isEmpty() != first.cell(column).isEmpty();
                if (column != values && (uneven || (suffix && !row.cell(column).equals(first.cell(column))))) {
                    Row culprit = row.cell(column).isEmpty() ? first : row;
                    throw Messages.at(
                            sheet.table().place(culprit, column),
                            Messages.quote(culprit.cell(column)) + " is not a number");
                }
            }
        }
        if (sheet.names().isEmpty()
                && first.width() > values + 1
                && sheet.table().separator() == Separator.SPACE) {
            sheet.note(sheet.table().name() + ": " + Messages.quote(first.cell(values + 1))
                    + " after each value is passed over; only --unit sets the unit");
        }
    }

    private static InvalidInputException ambiguous(Sheet sheet, List<Integer> columns) {
        String name = sheet.table().name();
        int first = columns.get(0);
        String key = sheet.names().isEmpty() ? "" : Sheet.key(sheet.names().get(first));
        String pick = key.matches("[a-z][\\w.-]*") && sheet.columns(key::equals).size() == 1
                ? key
                : Integer.toString(first + 1);
        Row widest = Collections.max(sheet.data(), Comparator.comparingInt(Row::width));
        return Messages.at(
                sheet.table().place(widest),
                sheet.describe(first) + " and " + sheet.describe(columns.get(1)) + " both hold numbers; pick one with"
                        + " FILE:COLUMN, as in " + name + ":" + pick + ", or read all of them in turn with " + name
                        + ":" + ROWS);
    }
}
