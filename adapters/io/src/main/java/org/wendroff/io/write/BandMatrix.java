package org.wendroff.io.write;

import org.wendroff.io.write.Node.Items;
import org.wendroff.io.write.Node.Pair;
import org.wendroff.result.CmvMatrix;

/**
 * A square matrix that is 0 away from its diagonal.
 *
 * @param reach how many diagonals on each side of the main one may hold entries
 * @param band the entries within that reach
 * @param zero the entries beyond it
 */
record BandMatrix(int order, int reach, boolean symmetric, Entries band, Node zero) {
    /** Rows and columns count from 0. */
    interface Entries {
        Node at(int row, int column);
    }

    static BandMatrix symmetric(Items diagonal, Items offDiagonal, NumeralFactory numerals) {
        return new BandMatrix(
                diagonal.size(),
                1,
                true,
                (i, j) -> i == j ? diagonal.get(i) : offDiagonal.get(Math.min(i, j)),
                numerals.constant(0));
    }

    /** The paper's form of the recurrence: 1 above the diagonal and γ below. */
    static BandMatrix monic(Items beta, Items gamma, NumeralFactory numerals) {
        return new BandMatrix(
                beta.size(),
                1,
                false,
                (i, j) -> i == j ? beta.get(i) : i < j ? numerals.constant(1) : gamma.get(j),
                numerals.constant(0));
    }

    static BandMatrix of(CmvMatrix<?> matrix, NumeralFactory numerals) {
        return cmv(numerals.list(matrix.band()), numerals);
    }

    /** From its five diagonals, row by row. */
    static BandMatrix cmv(Items band, NumeralFactory numerals) {
        return new BandMatrix(
                band.size() / 5,
                2,
                false,
                (i, j) -> band.get(5 * i + j - i + 2),
                new Pair(numerals.constant(0), numerals.constant(0)));
    }

    BandMatrix leading(int size) {
        return new BandMatrix(size, reach, symmetric, band, zero);
    }

    Items rows() {
        return new Items(order, i -> new Items(order, j -> Math.abs(i - j) <= reach ? band.at(i, j) : zero));
    }
}
