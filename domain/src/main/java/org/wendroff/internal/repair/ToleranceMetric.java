package org.wendroff.internal.repair;

import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** A problem's values as rationals in their own unit, where tolerances and moves are measured. */
final class ToleranceMetric {
    /** The bits to which an irrational value is taken: far more than any tolerance in use resolves. */
    private static final int BITS = 400;

    private static final Rational TURN = Real.piTimes(Rational.of(2)).approximate(BITS);
    private static final int DOUBLE_BITS = 52;

    final Tolerance tolerance;

    /** One turn, or 0 on the line. */
    final Rational period;

    /** max|x| on the line, and one radian on the circle. */
    final Rational scale;

    private final Unit unit;
    private final Rational rounding;

    ToleranceMetric(Problem problem) {
        Spectrum spectrum = problem.spectrum();
        this.tolerance = problem.tolerance();
        this.unit = spectrum.unit();
        this.period = switch (unit) {
            case RADIANS -> TURN;
            case DEGREES -> Rational.of(360);
            case TURNS -> Rational.ONE;
            default -> Rational.ZERO;
        };
        Rational largest = max(
                at(given(spectrum, 0)).abs(),
                at(given(spectrum, spectrum.size() - 1)).abs());
        this.scale = unit.isAngle()
                ? Rational.of(period.doubleValue() / (2 * Math.PI))
                : largest.signum() == 0 ? Rational.ONE : largest;
        this.rounding =
                scale.multiply(Rational.of(4L * Math.max(spectrum.size(), 16))).scale(-DOUBLE_BITS);
    }

    static Real given(Spectrum spectrum, int index) {
        return spectrum.given().get(spectrum.position(index));
    }

    boolean isFrequency() {
        return unit == Unit.HERTZ || unit == Unit.RADIANS_PER_SECOND;
    }

    /** Where a value lies; an angle, within the first turn. */
    Rational at(Real value) {
        if (unit == Unit.RADIANS) {
            return unit.toEigenvalue(value).approximate(BITS);
        }
        return wrapped(value.approximate(BITS));
    }

    /** A place brought into the first turn. In radians it must lose the same approximate turns that it was given. */
    Rational wrapped(Rational place) {
        return unit.isAngle() ? place.subtract(period.multiply(floor(place.divide(period)))) : place;
    }

    private static Rational floor(Rational value) {
        return Rational.of(value.numerator().subtract(value.numerator().mod(value.denominator())), value.denominator());
    }

    /** How far a value may move. An eigensolver's rounding δ of ω² is δ / 2ω of a frequency, while that is below ω / 2. */
    Rational reach(Real value) {
        Rational size = value.approximate(64).abs();
        return switch (tolerance.kind()) {
            case NONE, ABSOLUTE -> tolerance.amount();
            case RELATIVE -> tolerance.amount().multiply(size);
            case AUTO -> isFrequency() ? min(rounding.multiply(scale).divide(size.scale(1)), size.scale(-1)) : rounding;
        };
    }

    /** The part of the reach over which {@link #slope} holds: for a frequency, at most half of it. */
    Rational linearReach(Real value) {
        return isFrequency() ? min(reach(value), at(value).scale(-1)) : reach(value);
    }

    /** A distance that parts two values here in doubles: two steps of their spacing, or sixteen ε of a radian. */
    Rational step(Rational at) {
        int exponent =
                unit.isAngle() ? scale.exponent() + 4 : at.signum() == 0 ? Integer.MIN_VALUE / 2 : at.exponent() + 1;
        return Rational.ONE.scale(Math.max(exponent - DOUBLE_BITS, scale.exponent() - 99));
    }

    /** The length of a move, the shorter way round. */
    Rational distance(Real from, Real to) {
        if (from.equals(to)) {
            return Rational.ZERO;
        }
        Rational direct = at(from).subtract(at(to)).abs();
        return unit.isAngle() ? min(direct, period.subtract(direct).abs()) : direct;
    }

    /** The least that an eigenvalue moves for each unit that its value moves, within {@link #linearReach}. */
    Rational slope(Real value) {
        if (unit.isAngle()) {
            return Rational.ONE.divide(scale);
        }
        if (!isFrequency()) {
            return Rational.ONE;
        }
        Rational f = at(value);
        return unit.toEigenvalue(f)
                .approximate(64)
                .multiply(f.scale(1).subtract(linearReach(value)))
                .divide(f.multiply(f));
    }

    /** The most that a value's eigenvalue can move within its reach. */
    Rational largestShift(Real value) {
        if (!isFrequency()) {
            return reach(value).multiply(slope(value));
        }
        Rational f = at(value);
        Rational ratio = reach(value).divide(f);
        return unit.toEigenvalue(f).approximate(64).multiply(ratio).multiply(ratio.add(Rational.of(2)));
    }

    static Rational min(Rational a, Rational b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    static Rational max(Rational a, Rational b) {
        return a.compareTo(b) >= 0 ? a : b;
    }
}
