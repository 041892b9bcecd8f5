package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.problem.Model;

/** Reads the Matrix Market exchange format, sparse or dense. */
final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile(
            "\\s*+%%MatrixMarket\\s++matrix\\s++(coordinate|array)\\s++(real|double|integer|complex)\\s++(general|symmetric)",
            Pattern.CASE_INSENSITIVE);

    private final String name;
    private final boolean complex;
    private final boolean symmetric;
    private final int order;
    private final Entries entries;

    private MatrixMarket(String name, Matcher banner, int order) {
        this.name = name;
        this.complex = banner.group(2).equalsIgnoreCase("complex");
        this.symmetric = banner.group(3).equalsIgnoreCase("symmetric");
        this.order = order;
        this.entries = new Entries(name, order);
    }

    static boolean matches(String text) {
        return text.stripLeading().regionMatches(true, 0, "%%MatrixMarket", 0, "%%MatrixMarket".length());
    }

    static Model read(String name, String text, Consumer<String> notes) {
        Matcher banner = BANNER.matcher(text);
        if (!banner.lookingAt()) {
            throw Messages.at(
                    Messages.line(name, 1), "the matrix must be real, integer or complex, and general or symmetric");
        }
        boolean sparse = banner.group(1).equalsIgnoreCase("coordinate");
        List<Row> rows = rows(text);
        if (rows.isEmpty()) {
            throw Messages.at(name, "the line with the matrix's size is missing");
        }
        Row size = rows.get(0);
        int order = integer(name, size, 0);
        if (integer(name, size, 1) != order) {
            throw Messages.at(place(name, size), "the matrix is not square");
        }
        var reader = new MatrixMarket(name, banner, order);
        long count =
                sparse ? integer(name, size, 2) : reader.symmetric ? order * (order + 1L) / 2 : (long) order * order;
        if (rows.size() - 1 != count) {
            throw Messages.at(
                    place(name, size), count + " entries are announced, but " + (rows.size() - 1) + " follow");
        }
        if (sparse) {
            rows.subList(1, rows.size())
                    .forEach(row -> reader.put(integer(name, row, 0) - 1, integer(name, row, 1) - 1, row, 2));
        } else {
            reader.putColumns(rows.listIterator(1));
        }
        return reader.entries.model(notes);
    }

    private static List<Row> rows(String text) {
        List<Row> rows = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines = Typography.plain(text).lines().iterator(); lines.hasNext(); ) {
            var line = new Line(++number, lines.next().strip());
            if (!line.text().isEmpty() && !line.text().startsWith("%")) {
                rows.add(new Row(line, Separator.SPACE.split(line.text())));
            }
            if (rows.size() > Table.MAX_CELLS) {
                throw Table.tooManyCells();
            }
        }
        return rows;
    }

    private void putColumns(Iterator<Row> rows) {
        for (int j = 0; j < order; j++) {
            for (int i = symmetric ? j : 0; i < order; i++) {
                put(i, j, rows.next(), 0);
            }
        }
    }

    private void put(int i, int j, Row row, int first) {
        String place = place(name, row);
        if (Math.min(i, j) < 0 || Math.max(i, j) >= order) {
            throw Messages.at(place, "the indices must lie between 1 and " + order);
        }
        int width = first + (complex ? 2 : 1);
        if (row.width() != width) {
            throw Messages.at(place, width + " numbers are expected, not " + row.width());
        }
        String re = Numerals.literal(row.cell(first));
        String literal = complex ? new Point(re, Numerals.literal(row.cell(first + 1))).toString() : re;
        entries.put(i, j, literal, place);
        if (symmetric && i != j) {
            entries.put(j, i, literal, place);
        }
    }

    private static int integer(String name, Row row, int column) {
        if (!row.cell(column).matches("\\d{1,9}")) {
            throw Messages.at(place(name, row), Messages.quote(row.cell(column)) + " is not a size or an index");
        }
        return Integer.parseInt(row.cell(column));
    }

    private static String place(String name, Row row) {
        return Messages.line(name, row.line().number());
    }
}
