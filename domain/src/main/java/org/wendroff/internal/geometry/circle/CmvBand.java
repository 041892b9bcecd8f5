package org.wendroff.internal.geometry.circle;

import java.util.List;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** The entries of C = L M. Each is a single product, so nothing cancels. */
record CmvBand<T>(ExtendedRangeArithmetic<T> wide, VerblunskyCoefficients<Scaled<T>> matrix) {
    /** The coefficient times the root of the radicand, which holds the ρ's. */
    record Entry<T>(Complex<Scaled<T>> coefficient, Scaled<T> radicand) {}

    /** The five diagonals, row by row. */
    List<Entry<T>> entries() {
        return Lists.tabulate(5 * matrix.order(), at -> entry(at / 5, at / 5 + at % 5 - 2));
    }

    private Entry<T> entry(int i, int j) {
        var complexes = new Complexes<>(wide);
        for (int k = Math.max(0, Math.max(i, j) - 1);
                k <= Math.min(i, j) + 1 && j >= 0 && Math.max(j, k) < matrix.order();
                k++) {
            if (block(0, i) == block(0, k) && block(1, k) == block(1, j)) {
                Entry<T> left = theta(block(0, i), i, k);
                Entry<T> right = theta(block(1, k), k, j);
                return new Entry<>(
                        complexes.multiply(left.coefficient(), right.coefficient()),
                        wide.multiply(left.radicand(), right.radicand()));
            }
        }
        return new Entry<>(complexes.of(wide.zero()), wide.one());
    }

    /** The index of the Θ that holds a row of L (parity 0) or M (parity 1). M's leading 1 is Θ_{−1}. */
    private static int block(int parity, int row) {
        return row - (row + parity) % 2;
    }

    private Entry<T> theta(int k, int i, int j) {
        var complexes = new Complexes<>(wide);
        if (k < 0 || i != j) {
            return new Entry<>(
                    complexes.of(wide.one()),
                    k < 0 ? wide.one() : matrix.rhoSquared().get(k));
        }
        Complex<Scaled<T>> alpha = k < matrix.alpha().size() ? matrix.alpha().get(k) : matrix.boundary();
        return new Entry<>(i == k ? complexes.conjugate(alpha) : complexes.negate(alpha), wide.one());
    }
}
