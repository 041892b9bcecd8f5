package org.wendroff.internal.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.number.Fractions;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** The angle θ in (0, 2π) of a point of the unit circle, by its u = −cot(θ/2). */
final class Angle extends Constant {
    private final Constant u;

    private Angle(Constant u) {
        this.u = u;
    }

    /** The angle in its one form: that of a rational point or a multiple of π, if it is one. */
    static Real of(Constant u) {
        Optional<Rational> rational = u.rational();
        if (rational.isPresent()) {
            Rational q = rational.get();
            return Real.angleOf(new Complex<>(
                    q.multiply(q).subtract(Rational.ONE), q.scale(1).negate()));
        }
        var angle = new Angle(u);
        Interval overPi =
                angle.encloseApartFromZero(192).times(Constants.PI.enclose(192).inverse());
        return Fractions.recognised(overPi.low(), overPi.high().subtract(overPi.low()))
                .filter(q -> isOf(u, q.scale(-1)))
                .map(Real::piTimes)
                .orElseGet(() -> Real.of(angle));
    }

    private static boolean isOf(Constant u, Rational halfOverPi) {
        return u.isEqualTo(
                Constants.negate(Constants.divide(Constants.cosine(halfOverPi), Constants.sine(halfOverPi))));
    }

    @Override
    Interval compute(int bits) {
        var digits = new MathContext(bits * 31 / 100 + 8);
        Function<Rational, Interval> at = end -> {
            Rational angle = Rational.of(
                            Decimals.atan2(BigDecimal.ONE, end.negate().toDecimal(digits.getPrecision()), digits))
                    .scale(1);
            return Interval.around(angle, angle.scale(-bits - 8));
        };
        return new Interval(
                at.apply(u.enclose(bits).low()).low(),
                at.apply(u.enclose(bits).high()).high());
    }

    @Override
    Optional<Height> height() {
        return Optional.empty();
    }

    @Override
    boolean isEqualToNearby(Constant other) {
        return other instanceof Angle that ? u.isEqualTo(that.u) : super.isEqualToNearby(other);
    }
}
