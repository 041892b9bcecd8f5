package org.wendroff.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The masses and springs of a positive definite Jacobi matrix. */
public record FixedFreeChain<V>(List<V> masses, List<V> springs) {
    /** Rounding moves an eigenvalue by some ε times the largest, so one below this many has hardly a digit. */
    private static final int CLEARANCE = 1024;

    public static <T> boolean isLostInRounding(NumericContext<T> context, Scaled<T> least, Scaled<T> largest) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        return context.rounds()
                && wide.compare(
                                wide.abs(least),
                                wide.product(
                                        List.of(largest, wide.of(context.real().epsilon()), wide.from(CLEARANCE))))
                        <= 0;
    }

    /** The refusal of such an eigenvalue, with which go the lowest frequency and the spring at the wall. */
    public static <T> PrecisionException lostInRounding(NumericContext<T> context, Scaled<T> least, Scaled<T> largest) {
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
    public static <T> FixedFreeChain<Scaled<T>> of(
            NumericContext<T> context, Coefficients.Jacobi<Scaled<T>> matrix, Rational totalMass) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        int n = matrix.order();
        List<Scaled<T>> p = new ArrayList<>(matrix.beta());
        List<Scaled<T>> masses = Lists.filled(n, wide.one());
        for (int i = n - 1; i >= 0; i--) {
            if (!context.isSymbolic() && !wide.isPositive(p.get(i))) {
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
