package org.wendroff.internal.expression;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.RationalField;
import org.wendroff.value.Rational;

/** One of some {@link Zeros}, which Newton's method takes from its first bracket to any number of bits. */
final class Zero extends Constant {
    private final Zeros zeros;
    private final int index;
    private final Interval first;
    /** The distance to the nearest other zero. */
    private final Rational gap;

    private Rational centre;
    private Rational error;

    Zero(Zeros zeros, int index, Rational centre, Rational error, Rational gap) {
        this.zeros = zeros;
        this.index = index;
        this.first = Interval.around(centre, error);
        this.gap = gap;
        this.centre = centre;
        this.error = error;
    }

    /** After a step d the error is below 2n d² / gap, and what rounding the recurrence leaves. */
    @Override
    Interval compute(int bits) {
        while (centre.signum() == 0 || error.exponent() > centre.exponent() - bits) {
            int size = zeros.radius.exponent();
            int wanted =
                    bits + size - (centre.signum() == 0 ? error : RationalField.larger(centre.abs(), error)).exponent();
            int working = Math.min(wanted, 2 * (size - error.exponent())) + 24;
            Rational step = zeros.newtonStep(centre, working);
            centre = Fractions.leadingBits(centre.subtract(step), working);
            Rational curvature =
                    step.multiply(step).multiply(Rational.of(2L * zeros.n)).divide(gap);
            error = Rational.ONE.scale(
                    curvature.add(zeros.radius.scale(6 - working)).exponent() + 1);
        }
        return Interval.around(centre, error);
    }

    @Override
    Optional<Height> height() {
        return Optional.of(zeros.height(List.of(zeros.recurrence, index)));
    }

    /** Short fractions were recognised when the zeros were isolated. A small polynomial is searched for long ones too. */
    @Override
    Optional<Rational> rational() {
        return zeros.n <= 40 ? super.rational() : Optional.empty();
    }

    @Override
    public double estimate() {
        return first.low().doubleValue();
    }

    @Override
    public double estimateError() {
        return first.high().doubleValue() - estimate() + 2 * Math.ulp(estimate());
    }

    @Override
    boolean isEqualToNearby(Constant other) {
        if (!(other instanceof Zero that)) {
            return super.isEqualToNearby(other);
        }
        // A common zero in this one's bracket is the other one if it lies in the other's bracket too.
        int bits = 128 + zeros.radius.exponent() - that.gap.exponent();
        return enclose(128).meets(that.enclose(128))
                && enclose(bits).meets(that.first)
                && zeros.shares(that.zeros, first);
    }
}
