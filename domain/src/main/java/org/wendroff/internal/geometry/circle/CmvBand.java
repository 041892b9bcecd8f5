package org.wendroff.internal.geometry.circle;

import java.util.List;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** The entries of C = L M. */
final class CmvBand<T> {
    private final ExtendedRangeArithmetic<T> wide;
    private final Complexes<Scaled<T>> complexes;
    private final List<Complex<Scaled<T>>> alpha;
    private final List<Scaled<T>> rho;

    private CmvBand(NumericContext<T> context, VerblunskyCoefficients<Scaled<T>> matrix) {
        this.wide = context.wide;
        this.complexes = new Complexes<>(wide);
        this.alpha = Lists.concat(matrix.alpha(), List.of(matrix.boundary()));
        this.rho = context.squareRoots(matrix.rhoSquared()).orElseThrow();
    }

    /** The five diagonals, row by row. Each entry is a single product, so nothing cancels. */
    static <T> List<Complex<Scaled<T>>> of(NumericContext<T> context, VerblunskyCoefficients<Scaled<T>> matrix) {
        var band = new CmvBand<>(context, matrix);
        return Lists.tabulate(5 * matrix.order(), at -> band.entry(at / 5, at / 5 + at % 5 - 2));
    }

    private Complex<Scaled<T>> entry(int i, int j) {
        for (int k = Math.max(0, Math.max(i, j) - 1);
                k <= Math.min(i, j) + 1 && j >= 0 && Math.max(j, k) < alpha.size();
                k++) {
            if (block(0, i) == block(0, k) && block(1, k) == block(1, j)) {
                return complexes.multiply(theta(block(0, i), i, k), theta(block(1, k), k, j));
            }
        }
        return complexes.of(wide.zero());
    }

    /** The index of the Θ that holds a row of L (parity 0) or M (parity 1). M's leading 1 is Θ_{−1}. */
    private static int block(int parity, int row) {
        return row - (row + parity) % 2;
    }

    private Complex<Scaled<T>> theta(int k, int i, int j) {
        if (k < 0) {
            return complexes.of(wide.one());
        }
        if (i != j) {
            return complexes.of(rho.get(k));
        }
        return i == k ? complexes.conjugate(alpha.get(k)) : complexes.negate(alpha.get(k));
    }
}
