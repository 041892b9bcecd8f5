package org.wendroff.internal.expression;

import java.math.BigInteger;
import java.util.Optional;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A complex number. */
public record Value(Constant re, Constant im) implements Operand {
    static final Value ONE = new Value(Constants.ONE, Constants.ZERO);
    static final Value I = new Value(Constants.ZERO, Constants.ONE);

    static Value of(Constant re) {
        return new Value(re, Constants.ZERO);
    }

    /** e^(iqπ). */
    static Value unit(Rational overPi) {
        return new Value(Constants.cosine(overPi), Constants.sine(overPi));
    }

    public boolean isReal() {
        return im.signum() == 0;
    }

    /** The real part, which remembers this text if it is irrational. */
    public Real toReal(String text) {
        return Constants.spelled(re, text).toReal();
    }

    /** Nothing, unless the modulus is exactly 1. */
    public Optional<Real> angle() {
        if (Constants.subtract(norm(), Constants.ONE).signum() != 0) {
            return Optional.empty();
        }
        if (isReal()) {
            return Optional.of(Real.piTimes(re.signum() > 0 ? Rational.ZERO : Rational.ONE));
        }
        return Optional.of(Angle.of(Constants.negate(Constants.divide(Constants.add(Constants.ONE, re), im))));
    }

    /** Both parts, if they are fractions. */
    public Optional<Complex<Rational>> rational() {
        return re.rational().flatMap(x -> im.rational().map(y -> new Complex<>(x, y)));
    }

    /** The q for which this is qπ. */
    Optional<Rational> overPi() {
        return isReal() ? Constants.divide(re, Constants.PI).rational() : Optional.empty();
    }

    Value plus(Value other) {
        return new Value(Constants.add(re, other.re), Constants.add(im, other.im));
    }

    Value times(Value other) {
        return new Value(
                Constants.subtract(Constants.multiply(re, other.re), Constants.multiply(im, other.im)),
                Constants.add(Constants.multiply(re, other.im), Constants.multiply(im, other.re)));
    }

    Value inverse() {
        return isReal()
                ? of(Constants.divide(Constants.ONE, re))
                : new Value(Constants.divide(re, norm()), Constants.divide(Constants.negate(im), norm()));
    }

    private Constant norm() {
        return Constants.add(Constants.multiply(re, re), Constants.multiply(im, im));
    }

    /** By squaring, each step of which tests the size of its result. */
    Value power(BigInteger exponent) {
        ExpressionLimits.requireOperations(exponent.bitLength());
        Value base = exponent.signum() < 0 ? inverse() : this;
        Value power = ONE;
        for (int bit = exponent.abs().bitLength() - 1; bit >= 0; bit--) {
            power = power.times(power);
            power = exponent.abs().testBit(bit) ? power.times(base) : power;
        }
        return power;
    }

    Value sqrt() {
        if (!isReal()) {
            throw new InvalidInputException("sqrt takes a real number");
        }
        return re.signum() < 0
                ? new Value(Constants.ZERO, Constants.sqrt(Constants.negate(re)))
                : of(Constants.sqrt(re));
    }
}
