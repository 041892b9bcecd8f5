package org.wendroff.io.read;

import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Real;

/**
 * The fast way through a long table of plain decimals below a few other lines. Only its start needs a {@link Sheet}: if
 * that is read as it stands, so is the rest. The values stay in the text, and are read when they are needed.
 */
final class LongTable {
    /** So many values are too many for the last to be taken for a summary. */
    private static final int START = SummaryRows.MAX_SUMMED + 1;

    private static final int MAX_WIDTH = 8;

    private final String name;
    private final String text;

    /** The number of lines above the decimals. */
    private final int above;

    private final int width;

    /** Where each cell starts in the text, row by row. */
    private final int[] cells;

    private LongTable(Source source, int above, int width, int[] cells) {
        this.name = source.name();
        this.text = source.text();
        this.above = above;
        this.width = width;
        this.cells = cells;
    }

    /** Returns the table, unless the file is short or has another form. */
    static Optional<LongTable> of(Source source) {
        if (Npy.matches(source.bytes())) {
            return Optional.empty();
        }
        String text = source.text();
        int length = text.stripTrailing().length();
        IntStream.Builder cells = IntStream.builder();
        int[] row = new int[MAX_WIDTH];
        int above = 0;
        int width = 0;
        int rows = 0;
        for (int from = 0, to = 0; from < length; from = to + 1) {
            to = text.indexOf('\n', from);
            to = to < 0 ? text.length() : to;
            int count = decimals(text, from, to, row);
            if (rows == 0 && count == 0 && above < Tables.FEW_ROWS) {
                above++;
            } else if (count == 0 || (rows > 0 && count != width) || rows++ == Limits.values()) {
                return Optional.empty();
            }
            width = count;
            for (int j = 0; j < count; j++) {
                cells.add(row[j]);
            }
        }
        return rows > START
                ? Optional.of(new LongTable(source, above, width, cells.build().toArray()))
                : Optional.empty();
    }

    /**
     * Finds where a line's cells start, and returns their number. It is 0 unless all are decimals, with one separator and
     * any spaces between each two.
     */
    private static int decimals(String text, int from, int to, int[] starts) {
        int count = 0;
        for (int at = afterSpaces(text, from); at < to; ) {
            String cell = cellAt(text, at);
            if (count == starts.length || !Numerals.isDecimal(cell)) {
                return 0;
            }
            starts[count++] = at;
            at += cell.length();
            at = at < to ? afterSpaces(text, at + 1) : at;
        }
        return count;
    }

    private static int afterSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    private static String cellAt(String text, int from) {
        int to = from;
        while (to < text.length() && !endsCell(text.charAt(to))) {
            to++;
        }
        return text.substring(from, to);
    }

    private static boolean endsCell(char c) {
        return c <= ',' ? c == ',' || c == '\n' || c == ' ' || c == '\t' : c == ';';
    }

    /** The file's first lines. */
    Source start() {
        return new Source(name, text.substring(0, cells[START * width]).getBytes(StandardCharsets.UTF_8));
    }

    private String cell(int row, int column) {
        return cellAt(text, cells[row * width + column]);
    }

    /** Whether the sheet of the start has just these cells. */
    boolean agreesWith(Sheet sheet) {
        return sheet.width() == width
                && sheet.data().size() == START
                && IntStream.range(0, START * width)
                        .allMatch(i -> sheet.table()
                                .literal(sheet.data().get(i / width), i % width)
                                .equals(cell(i / width, i % width)));
    }

    List<String> literals(int column) {
        return view(row -> cell(row, column));
    }

    /** The rows in which this column starts with a minus sign. */
    IntStream signed(int column) {
        return IntStream.range(0, cells.length / width).filter(row -> text.charAt(cells[row * width + column]) == '-');
    }

    /** Reading a value that passes a limit is refused with its place. */
    List<Real> reals(int column) {
        return view(row -> {
            try {
                return Real.parse(cell(row, column));
            } catch (InvalidInputException e) {
                throw error(row, String.valueOf(e.getMessage()));
            }
        });
    }

    InvalidInputException error(int row, String cause) {
        return Messages.at(Messages.line(name, above + row + 1), cause);
    }

    private <E> List<E> view(IntFunction<E> entry) {
        final class Column extends AbstractList<E> implements RandomAccess {
            @Override
            public E get(int row) {
                return entry.apply(Objects.checkIndex(row, size()));
            }

            @Override
            public int size() {
                return cells.length / width;
            }
        }
        return new Column();
    }
}
