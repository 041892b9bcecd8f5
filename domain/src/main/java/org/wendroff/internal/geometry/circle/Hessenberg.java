package org.wendroff.internal.geometry.circle;

import java.util.List;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** The unitary Hessenberg matrix Θ_0 Θ_1 … of the same coefficients. Each entry is a single product, so nothing cancels. */
record Hessenberg<T>(ExtendedRangeArithmetic<T> wide, VerblunskyCoefficients<Scaled<T>> matrix) {
    /** Row i has ρ_{i−1} before the diagonal, and −α_{i−1} ρ_i … ρ_{j−1} conj(α_j) from there on, with α_{−1} = −1 and α_{n−1} = b_n. */
    List<CmvBand.Entry<T>> row(int i) {
        var complexes = new Complexes<>(wide);
        Complex<Scaled<T>> one = complexes.of(wide.one());
        List<CmvBand.Entry<T>> row = Lists.filled(i, new CmvBand.Entry<>(complexes.of(wide.zero()), wide.one()));
        if (i > 0) {
            row.set(i - 1, new CmvBand.Entry<>(one, matrix.rhoSquared().get(i - 1)));
        }
        Complex<Scaled<T>> factor =
                i == 0 ? one : complexes.negate(matrix.alpha().get(i - 1));
        Scaled<T> radicand = wide.one();
        for (int j = i; j < matrix.order(); j++) {
            boolean isLast = j == matrix.order() - 1;
            row.add(new CmvBand.Entry<>(
                    complexes.multiply(
                            factor,
                            complexes.conjugate(
                                    isLast ? matrix.boundary() : matrix.alpha().get(j))),
                    radicand));
            radicand = isLast
                    ? radicand
                    : wide.multiply(radicand, matrix.rhoSquared().get(j));
        }
        return row;
    }
}
