package org.wendroff.internal.geometry.line;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The masses and springs of a positive definite Jacobi matrix. */
record FixedFreeChain<T>(List<Scaled<T>> masses, List<Scaled<T>> springs) {
    /** The refusal of an eigenvalue that is lost in rounding, with which go the lowest frequency and the spring at the wall. */
    static <T> PrecisionException lostInRounding(NumericContext<T> context, Scaled<T> least, Scaled<T> largest) {
        long lostBits = context.wide.isZero(least) ? 0 : context.wide.exponent(largest) - context.wide.exponent(least);
        return tooNearZero(context, (long) (lostBits * Math.log10(2)));
    }

    private static PrecisionException tooNearZero(NumericContext<?> context, long lostDigits) {
        return context.shortfall(
                "the least eigenvalue is too near 0 for frequencies or a chain at this precision", lostDigits);
    }

    /**
     * Factors the matrix from its free end: p_i = K_i / M_i and e_i = K_{i+1} / M_i have β_{i−1} = p_i + e_i and
     * γ_i = e_i p_{i+1}.
     */
    static <T> FixedFreeChain<T> of(NumericContext<T> context, JacobiRecurrence<T> matrix, Rational totalMass) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        int n = matrix.order();
        List<Scaled<T>> p = new ArrayList<>(matrix.beta());
        List<Scaled<T>> masses = Lists.filled(n, wide.one());
        for (int i = n - 1; i >= 0; i--) {
            if (context.hasLostSign(p.get(i))) {
                throw tooNearZero(context, 0);
            }
            if (i > 0) {
                Scaled<T> e = wide.divide(matrix.gamma().get(i - 1), p.get(i));
                p.set(i - 1, wide.subtract(p.get(i - 1), e));
                masses.set(i - 1, wide.divide(wide.multiply(masses.get(i), p.get(i)), e));
            }
        }
        List<Scaled<T>> scaled = Lists.map(wide.normalised(masses), mass -> wide.multiply(mass, wide.from(totalMass)));
        return new FixedFreeChain<>(scaled, Lists.zip(scaled, p, wide::multiply));
    }
}
