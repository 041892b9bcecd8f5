package org.wendroff.io.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Rational;

/**
 * Rows of cells, titles and header included, and how to read a cell as a number.
 *
 * @param ledger the account of this reading
 * @param rows the rows, none of them empty
 * @param comment the comment above them, which may be a header
 * @param separator what parted the cells
 * @param mark the decimal mark
 * @param markStated whether the user named that mark
 * @param factor what multiplies each value
 */
record Table(
        Ledger ledger,
        List<Row> rows,
        Optional<Row> comment,
        Separator separator,
        DecimalMark mark,
        boolean markStated,
        BigDecimal factor) {
    /** Leaves room for titles. */
    static final int MAX_ROWS = Limits.values() + 1000;

    static final int MAX_CELLS = 12 * Limits.values();

    /** The table of cells that need no more than respelling. */
    static Table of(Ledger ledger, List<Row> rows) {
        return new Table(ledger, rows, Optional.empty(), Separator.NONE, DecimalMark.POINT, true, BigDecimal.ONE);
    }

    static InvalidInputException tooManyCells(String name) {
        return Messages.at(name, "it passes the limit of " + MAX_CELLS + " cells");
    }

    String name() {
        return ledger.file();
    }

    /** The literal of a cell. Text that is no number comes back as it is, to be refused where its use is known. */
    String literal(Row row, int column) {
        Cell cell = row.cell(column);
        String literal =
                cell.isValue() ? mark.toPoint(cell.number(), markStated, () -> place(row, column)) : cell.text();
        return factor.compareTo(BigDecimal.ONE) == 0
                ? literal
                : Messages.placing(place(row, column), () -> scaled(literal));
    }

    private String scaled(String literal) {
        return Point.parse(literal)
                .map(point -> new Point(scaled(point.re()), scaled(point.im())).toString())
                .orElseGet(() -> {
                    Rational value = Rational.parse(literal);
                    return Numerals.isDecimal(literal)
                            ? new BigDecimal(literal).multiply(factor).toString()
                            : value.multiply(Rational.of(factor)).toString();
                });
    }

    String place(Row row) {
        return ledger.place(row.line());
    }

    String place(Row row, int column) {
        String part = rows.size() == 1 || separator == Separator.NONE ? ", value " : ", column ";
        return place(row) + (row.cells().size() > 1 ? part + (column + 1) : "");
    }

    /** The table whose columns are these rows, each of which starts with its name. */
    Table withColumns(List<Row> lists) {
        int length = lists.stream().mapToInt(Row::width).max().orElse(0);
        if ((long) length * lists.size() > MAX_CELLS) {
            throw tooManyCells(name());
        }
        List<Row> turned = IntStream.range(0, length)
                .mapToObj(i -> new Row(
                        Line.NOWHERE, lists.stream().map(list -> list.cell(i)).toList()))
                .toList();
        return new Table(ledger, turned, Optional.empty(), Separator.NONE, mark, markStated, factor);
    }
}
