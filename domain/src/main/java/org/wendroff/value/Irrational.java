package org.wendroff.value;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wendroff.internal.digits.Computable;

/** The number factor · core^exponent · π^power + 2π · turns, whose core is the value of an expression or a polynomial's zero. */
final class Irrational extends Real {
    private static final int HASHED_BITS = 24;

    private final Computable core;
    private final Shape shape;

    /** What a unit makes of the core. */
    private record Shape(Rational factor, int exponent, int power, BigInteger turns) {
        static final Shape PLAIN = new Shape(Rational.ONE, 1, 0, BigInteger.ZERO);
    }

    Irrational(Computable core) {
        this(core, Shape.PLAIN);
    }

    private Irrational(Computable core, Shape shape) {
        this.core = core;
        this.shape = shape;
    }

    /** Equal numbers give equal fractions, whatever has been computed of them before. */
    @Override
    public Rational approximate(int bits) {
        if (shape.equals(Shape.PLAIN)) {
            return leadingBits(bits);
        }
        for (int working = bits + 8; ; working *= 2) {
            Rational pi = piTimes(Rational.ONE).approximate(working);
            Rational term = shape.factor();
            for (int k = 0; k < Math.max(shape.exponent(), shape.power()); k++) {
                term = term.multiply(k < shape.exponent() ? leadingBits(working) : Rational.ONE)
                        .multiply(k < shape.power() ? pi : Rational.ONE);
            }
            Rational sum = term.add(pi.multiply(Rational.of(shape.turns().shiftLeft(1), BigInteger.ONE)));
            if (sum.signum() != 0 && term.exponent() - sum.exponent() < working - bits - 5) {
                return sum;
            }
            requirePatience(working - bits, this, Rational.ZERO);
        }
    }

    private Rational leadingBits(int bits) {
        int places = 8;
        while (core.floor(places).bitLength() == 0) {
            places *= 2;
        }
        places += bits + 2 - core.floor(places).bitLength();
        return Rational.of(core.floor(places), BigInteger.ONE).scale(-places);
    }

    /** Two numbers of unlike forms may be equal after all, so no comparison goes on for ever. */
    static void requirePatience(int bits, Real a, Real b) {
        if (bits > Computable.PATIENCE && (a instanceof Irrational || b instanceof Irrational)) {
            throw new PrecisionException(
                    "it cannot be settled whether " + a.toLiteral() + " and " + b.toLiteral() + " are equal", 0);
        }
    }

    @Override
    public double doubleValue() {
        return approximate(64).doubleValue();
    }

    @Override
    public int signum() {
        return Math.abs(estimate()) > estimateError()
                ? (int) Math.signum(estimate())
                : approximate(8).signum();
    }

    @Override
    public String toLiteral() {
        return core.spelling()
                .filter(text -> shape.equals(Shape.PLAIN))
                .orElseGet(() -> Rational.of(approximate(64).toDecimal(17)).toLiteral());
    }

    @Override
    Real plusTurns(BigInteger turns) {
        return new Irrational(
                core,
                new Shape(
                        shape.factor(),
                        shape.exponent(),
                        shape.power(),
                        shape.turns().add(turns)));
    }

    @Override
    Real times(Rational factor, int power) {
        return new Irrational(
                core,
                new Shape(shape.factor().multiply(factor), shape.exponent(), shape.power() + power, requireUnwound()));
    }

    @Override
    Real square() {
        return new Irrational(
                core,
                new Shape(
                        shape.factor().multiply(shape.factor()),
                        2 * shape.exponent(),
                        2 * shape.power(),
                        requireUnwound()));
    }

    private BigInteger requireUnwound() {
        if (shape.turns().signum() != 0) {
            throw new InvalidInputException(this + " is an angle in radians, and has no meaning in this unit");
        }
        return shape.turns();
    }

    @Override
    double estimate() {
        return shape.equals(Shape.PLAIN) ? core.estimate() : doubleValue();
    }

    @Override
    double estimateError() {
        return shape.equals(Shape.PLAIN) ? core.estimateError() : 2 * Math.ulp(doubleValue());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Irrational that && shape.equals(that.shape) && core.isEqualTo(that.core);
    }

    @Override
    public int hashCode() {
        return Objects.hash(shape, leadingBits(HASHED_BITS));
    }

    @Override
    public String toString() {
        return toLiteral();
    }
}
