package org.wendroff.internal.geometry;

import java.util.List;
import java.util.function.ToIntBiFunction;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** How fine the gaps between exact points are. */
public final class Gaps {
    private Gaps() {}

    /** The most decimal digits by which a gap between ascending points lies below 2^size. */
    public static int lostDigits(List<Real> points, ToIntBiFunction<Real, Real> size) {
        int lost = 0;
        for (int i = 1; i < points.size(); i++) {
            Real low = points.get(i - 1);
            Real high = points.get(i);
            lost = Math.max(lost, size.applyAsInt(low, high) - exponent(low, high));
        }
        return (int) Math.ceil(lost * Math.log10(2));
    }

    private static int exponent(Real low, Real high) {
        for (int bits = 64; ; bits *= 2) {
            Rational top = high.approximate(bits);
            Rational gap = top.subtract(low.approximate(bits));
            if (gap.signum() > 0 && (top.signum() == 0 || top.exponent() - gap.exponent() < bits - 8)) {
                return gap.exponent();
            }
        }
    }
}
