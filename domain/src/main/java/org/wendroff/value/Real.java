package org.wendroff.value;

import java.math.BigInteger;
import java.util.Optional;
import org.wendroff.internal.digits.Computable;

/**
 * An exact real number: a rational, a rational multiple of π, the angle of a rational point, or what an expression or a
 * polynomial gives. Order and equality are exact; where they cannot be settled, as for two spellings of π + √2, a {@link
 * PrecisionException} is thrown. Instances are immutable.
 */
public abstract sealed class Real implements Scalar, Comparable<Real> permits Rational, Transcendental, Irrational {
    Real() {}

    /**
     * Reads a decimal, a fraction or a multiple of π, such as {@code 0.1}, {@code -3/2}, {@code 1e-30} or {@code 4pi/3}.
     *
     * @throws InvalidInputException if the text is no such number, or passes one of the {@link Limits}
     */
    public static Real parse(String text) {
        return Literals.parse(text);
    }

    /** No part of the API, and a later release may remove it. {@code Expression} is the way to such a number. */
    @SuppressWarnings("exports") // The parameter's type is internal on purpose.
    public static Real of(Computable irrational) {
        return new Irrational(irrational);
    }

    /** Returns π times the factor. */
    public static Real piTimes(Rational factor) {
        return Transcendental.of(Rational.ZERO, factor, 1);
    }

    /**
     * Returns the angle of a point, in (−π, π].
     *
     * @throws InvalidInputException if the point is 0
     */
    public static Real angleOf(Complex<Rational> point) {
        return Transcendental.argument(point.re(), point.im());
    }

    /** Returns a rational within a relative 2^−bits of this number: the number itself if it is rational. */
    public abstract Rational approximate(int bits);

    /** Returns the nearest double, which is infinite or zero beyond the range of doubles. */
    public abstract double doubleValue();

    /** Returns −1, 0 or 1. */
    public abstract int signum();

    /** Returns the number as a person would type it: a decimal where it has a finite one. */
    public abstract String toLiteral();

    /** Returns this number with the other sign. */
    public Real negate() {
        return times(Rational.of(-1), 0);
    }

    /** Returns the q for which this number is q π, if that is rational. */
    public Optional<Rational> overPi() {
        return signum() == 0 ? Optional.of(Rational.ZERO) : Optional.empty();
    }

    /** Returns the rational point of the unit circle that has this angle, if there is one. */
    public Optional<Complex<Rational>> pointOnCircle() {
        return overPi().map(q -> q.scale(1))
                .filter(q -> q.denominator().equals(BigInteger.ONE))
                .map(q -> {
                    int quarter = q.numerator().mod(BigInteger.valueOf(4)).intValue();
                    return new Complex<>(Rational.of((1 - quarter) % 2), Rational.of((2 - quarter) % 2));
                });
    }

    /**
     * Returns this angle plus a number of whole turns.
     *
     * @throws InvalidInputException if this number holds a higher power of π, and so is no angle
     */
    public final Real plusTurns(long turns) {
        return turns == 0 ? this : plusTurns(BigInteger.valueOf(turns));
    }

    abstract Real plusTurns(BigInteger turns);

    /** This number times factor · π^power. */
    abstract Real times(Rational factor, int power);

    abstract Real square();

    /** A cheap double that is within {@link #estimateError} of this number. */
    abstract double estimate();

    abstract double estimateError();

    @Override
    public final int compareTo(Real other) {
        double difference = estimate() - other.estimate();
        if (Math.abs(difference) > estimateError() + other.estimateError()) {
            return difference < 0 ? -1 : 1;
        }
        if (this instanceof Rational a && other instanceof Rational b) {
            return a.compareExactly(b);
        }
        if (equals(other)) {
            return 0;
        }
        // Each number has one form, so these two differ and enough bits will part them.
        for (int bits = 96; ; bits *= 2) {
            Irrational.requirePatience(bits, this, other);
            Rational a = approximate(bits);
            Rational gap = a.subtract(other.approximate(bits));
            if (gap.signum() != 0 && (a.signum() == 0 || gap.exponent() > a.exponent() - bits + 4)) {
                return gap.signum();
            }
        }
    }
}
