package org.wendroff.io.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Rational;

/**
 * Rows of cells, titles and header included, and how to read a cell as a number.
 *
 * @param name the name of the source
 * @param rows its rows, none of them empty
 * @param comment the comment above them, which may be a header
 * @param separator what parted the cells
 * @param mark the decimal mark
 * @param markStated whether the user named that mark
 * @param factor what multiplies each value
 */
record Table(
        String name,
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
    static Table of(String name, List<Row> rows) {
        return new Table(name, rows, Optional.empty(), Separator.NONE, DecimalMark.POINT, true, BigDecimal.ONE);
    }

    static InvalidInputException tooManyCells() {
        return new InvalidInputException("the input passes the limit of " + MAX_CELLS + " cells");
    }

    /** The literal of a cell. Text that is no number comes back as it is, to be refused where its role is known. */
    String literal(Row row, int column) {
        try {
            String literal = Numerals.literal(mark.toPoint(row.cell(column), markStated));
            return factor.compareTo(BigDecimal.ONE) == 0 ? literal : scaled(literal);
        } catch (InvalidInputException e) {
            throw Messages.at(place(row, column), String.valueOf(e.getMessage()));
        }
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
        return row.line().number() == 0 ? name : Messages.line(name, row.line().number());
    }

    String place(Row row, int column) {
        String part = rows.size() == 1 || separator == Separator.NONE ? ", value " : ", column ";
        return place(row) + (row.cells().size() > 1 ? part + (column + 1) : "");
    }

    Table withRows(List<Row> others) {
        return new Table(name, others, Optional.empty(), separator, mark, markStated, factor);
    }
}
