package org.wendroff.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/** Reads the Matrix Market exchange format, sparse or dense, with the liberties that ARPACK's examples take. */
final class MatrixMarket {
    private static final String START = "\\s*+%%?\\h*+Matrix\\h?Market\\h++(?:matrix|vector)";
    private static final Pattern SIGNATURE = Pattern.compile(START + "|\\s*+%%MatrixMarket", Pattern.CASE_INSENSITIVE);
    private static final Pattern BANNER = Pattern.compile(
            START
                    + "\\s++(coordinate|array)\\s++(real|double|(?:unsigned-)?integer|complex)\\s++(general|symmetric|(?<!complex\\s{1,20})hermitian)",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern PAIR = Pattern.compile("\\(([^(),]++),([^(),]++)\\)$");

    private final Ledger ledger;
    private final boolean sparse;
    private final boolean complex;
    private final boolean symmetric;
    private final Row size;
    private final int height;
    private final int width;
    private final List<Row> rows;

    /** Receives an entry, whose indices count from 0. */
    private interface Sink {
        void put(int row, int column, String literal, Line line);
    }

    private record Position(int row, int column) {
        @SuppressWarnings("ArgumentSelectionDefectChecker")
        Position mirrored() {
            return new Position(column, row);
        }
    }

    private record Entry(String literal, Line line) {}

    private MatrixMarket(String typeset, Ledger ledger) {
        this.ledger = ledger;
        String text = Typography.plain(typeset);
        Matcher banner = BANNER.matcher(text);
        if (!banner.lookingAt()) {
            throw ledger.error(
                    new Line(1, ""), "the matrix must be real, integer or complex, and general or symmetric");
        }
        sparse = banner.group(1).equalsIgnoreCase("coordinate");
        complex = banner.group(2).equalsIgnoreCase("complex");
        symmetric = !banner.group(3).equalsIgnoreCase("general");
        List<Row> all = rows(text, complex, ledger);
        if (all.isEmpty()) {
            throw Messages.at(ledger.file(), "the line with the matrix's size is missing");
        }
        size = all.get(0);
        height = integer(size, 0);
        width = !sparse && size.width() == 1 ? 1 : integer(size, 1);
        rows = all.subList(1, all.size());
        ledger.passOver(Role.COUNT, size.line());
    }

    static boolean matches(String text) {
        return SIGNATURE.matcher(text).lookingAt();
    }

    /** Reads a Jacobi or a CMV matrix. */
    static Model model(String text, MatrixHints hints, Ledger ledger) {
        var file = new MatrixMarket(text, ledger);
        file.requireSquare();
        var entries = new MatrixEntries(file.height, ledger);
        file.read((row, column, literal, line) -> entries.put(row, column, literal, ledger.place(line)));
        return entries.model(hints);
    }

    /** Reads a vector, or a matrix whose columns are lists. */
    static Table table(String text, Ledger ledger) {
        var file = new MatrixMarket(text, ledger);
        if ((long) file.height * Math.max(file.width, 1) > Table.MAX_CELLS || file.height > Table.MAX_ROWS) {
            throw Table.tooManyCells(ledger.file());
        }
        List<List<Cell>> cells = new ArrayList<>();
        Cell zero = Cell.of("0");
        for (int i = 0; i < file.height && file.width > 0; i++) {
            cells.add(new ArrayList<>(Collections.nCopies(file.width, zero)));
        }
        file.read((row, column, literal, line) -> {
            Messages.placing(ledger.place(line), Point.of(literal)::value);
            cells.get(row).set(column, Cell.of(literal));
        });
        return Table.of(
                ledger, cells.stream().map(row -> new Row(Line.NOWHERE, row)).toList());
    }

    /** The lines of numbers. A complex entry may be a pair in parentheses. */
    private static List<Row> rows(String text, boolean complex, Ledger ledger) {
        List<Row> rows = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            var line = new Line(++number, lines.next().strip());
            if (line.text().startsWith("%")) {
                ledger.passOver(number == 1 ? Role.HEADER : Role.COMMENT, line);
            } else if (!line.text().isEmpty()) {
                String numbers = complex ? PAIR.matcher(line.text()).replaceFirst(" $1 $2") : line.text();
                rows.add(Row.of(line, Separator.SPACE.split(numbers)));
            }
            if (rows.size() > Table.MAX_CELLS) {
                throw Table.tooManyCells(ledger.file());
            }
        }
        return rows;
    }

    private void requireSquare() {
        if (height != width) {
            throw ledger.error(size.line(), "the matrix is not square");
        }
    }

    private void read(Sink sink) {
        if (symmetric) {
            requireSquare();
        }
        long all = symmetric ? height * (height + 1L) / 2 : (long) height * width;
        long count = !sparse ? all : size.width() > 2 ? integer(size, 2) : rows.size();
        if (rows.size() != count) {
            throw ledger.error(size.line(), count + " entries are announced, but " + rows.size() + " follow");
        }
        Sink mirroring = (row, column, literal, line) -> {
            sink.put(row, column, literal, line);
            if (symmetric && row != column) {
                sink.put(column, row, literal, line);
            }
        };
        if (sparse) {
            readCoordinates(mirroring);
        } else {
            readColumns(mirroring);
        }
    }

    private void readColumns(Sink sink) {
        Iterator<Row> next = rows.iterator();
        for (int j = 0; j < width && next.hasNext(); j++) {
            for (int i = symmetric ? j : 0; i < height; i++) {
                Row row = next.next();
                sink.put(i, j, literal(row, 0), row.line());
            }
        }
    }

    /** Entries at one position are summed, as SciPy and MATLAB do. */
    private void readCoordinates(Sink sink) {
        int base = base();
        Map<Position, Entry> entries = new LinkedHashMap<>();
        for (Row row : rows) {
            var position = new Position(integer(row, 0) - base, integer(row, 1) - base);
            if (Math.min(position.row(), position.column()) < 0
                    || position.row() >= height
                    || position.column() >= width) {
                throw ledger.error(row.line(), "the indices must lie between 1 and " + Math.max(height, width));
            }
            entries.merge(
                    position,
                    new Entry(literal(row, 2), row.line()),
                    (earlier, later) -> new Entry(sum(earlier, later), later.line()));
        }
        if (entries.size() < rows.size()) {
            ledger.warn(ledger.file(), "entries that are given more than once are summed");
        }
        entries.forEach((position, entry) -> {
            Entry mirror = symmetric && position.row() < position.column() ? entries.get(position.mirrored()) : null;
            if (mirror == null) {
                sink.put(position.row(), position.column(), entry.literal(), entry.line());
            } else if (value(mirror).equals(value(entry))) {
                ledger.warn(ledger.file(), "the symmetric matrix is given with both triangles; each entry counts once");
            } else {
                throw ledger.error(
                        entry.line(),
                        "this entry of a symmetric matrix is given twice, with another value on line "
                                + mirror.line().number());
            }
        });
    }

    /** The format counts from 1, but a file that has the index 0 and never reaches the size counts from 0. */
    private int base() {
        boolean fromZero = rows.stream().anyMatch(row -> integer(row, 0) == 0 || integer(row, 1) == 0)
                && rows.stream().allMatch(row -> integer(row, 0) < height && integer(row, 1) < width);
        if (fromZero) {
            ledger.warn(ledger.file(), "the indices are taken to count from 0");
        }
        return fromZero ? 0 : 1;
    }

    private String sum(Entry first, Entry second) {
        Complex<Rational> a = value(first);
        Complex<Rational> b = value(second);
        String re = a.re().add(b.re()).toLiteral();
        return complex ? new Point(re, a.im().add(b.im()).toLiteral()).toString() : re;
    }

    private Complex<Rational> value(Entry entry) {
        return Messages.placing(ledger.place(entry.line()), Point.of(entry.literal())::value);
    }

    private String literal(Row row, int first) {
        int expected = first + (complex ? 2 : 1);
        if (row.width() != expected) {
            throw ledger.error(row.line(), expected + " numbers are expected, not " + row.width());
        }
        String re = Numerals.literal(row.cell(first).text());
        return complex ? new Point(re, Numerals.literal(row.cell(first + 1).text())).toString() : re;
    }

    private int integer(Row row, int column) {
        if (!row.cell(column).isCount()) {
            throw ledger.error(row.line(), Messages.quote(row.cell(column).text()) + " is not a size or an index");
        }
        return Integer.parseInt(row.cell(column).text());
    }
}
