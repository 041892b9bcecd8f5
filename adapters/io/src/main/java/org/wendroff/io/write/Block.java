package org.wendroff.io.write;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.wendroff.io.write.Node.Items;

/**
 * A titled part of a document for people. Names are written as {@code beta_k} or {@code sqrt(gamma_k)}; in a pattern,
 * {@code #} stands for the index.
 */
sealed interface Block {
    String title();

    /** Lists side by side, with one row for each value of an index. */
    record Table(String title, String index, List<Column> columns) implements Block {
        int firstRow() {
            return columns.stream().mapToInt(Column::first).min().orElseThrow();
        }

        int rows() {
            return columns.stream()
                            .mapToInt(c -> c.first() + c.values().size())
                            .max()
                            .orElseThrow()
                    - firstRow();
        }

        List<String> header(Notation notation) {
            return cells(
                    notation.name(index),
                    column -> notation.name(column.pattern().replace("#", index)));
        }

        /** The cells of a row, counted from 0. */
        List<String> row(int row, Notation notation) {
            int value = firstRow() + row;
            return cells(Integer.toString(value), column -> column.cell(value, notation));
        }

        private List<String> cells(String label, Function<Column, String> cell) {
            return Stream.concat(Stream.of(label), columns.stream().map(cell)).toList();
        }

        /** The same values one below the other, for when they are too long to stand side by side. */
        List<Formulas> stacked() {
            return columns.stream()
                    .filter(column -> column.values().size() > 0)
                    .map(column -> new Formulas("", column.values(), i -> column.name(column.first() + i), ""))
                    .toList();
        }
    }

    /** Values whose indices start at {@code first}. */
    record Column(String pattern, int first, Items values) {
        String name(int index) {
            return pattern.replace("#", Integer.toString(index));
        }

        String cell(int index, Notation notation) {
            return index < first || index >= first + values.size() ? "" : notation.value(values.get(index - first));
        }
    }

    /**
     * Named values, one a line. Each is a number, a list, or the ascending coefficients of a polynomial.
     *
     * @param variable the polynomials' variable; empty if they are none
     */
    record Formulas(String title, Items values, IntFunction<String> name, String variable) implements Block {
        String right(int index, Notation notation) {
            if (!(values.get(index) instanceof Items list)) {
                return notation.value(values.get(index));
            }
            return variable.isEmpty() ? notation.list(list) : notation.polynomial(list, variable);
        }
    }

    /** A list of rows of equal length. */
    record Matrix(String title, Items rows) implements Block {
        int width() {
            return rows.size() == 0 ? 0 : rows.row(0).size();
        }
    }
}
