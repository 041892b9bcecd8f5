package org.wendroff.internal.expression;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wendroff.internal.digits.Computable;
import org.wendroff.internal.number.Fractions;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A real number that is known by ever narrower intervals and, if it is algebraic, by a height that settles whether it is 0. */
public abstract class Constant implements Computable {
    private static final int FIRST_BITS = 64;
    /** The most places that are computed to prove a number 0. */
    private static final int LONGEST_PROOF = 16_000;

    private int knownBits;
    private @Nullable Interval known;

    /** An interval whose width shrinks about as 2^−bits, relative to the largest term. */
    abstract Interval compute(int bits);

    abstract Optional<Height> height();

    /** The number of operations that it is made of. */
    int size() {
        return 1;
    }

    final synchronized Interval enclose(int bits) {
        if (known == null || bits > knownBits) {
            ExpressionLimits.stopIfInterrupted();
            known = compute(bits);
            knownBits = bits;
        }
        return known;
    }

    /** An interval without 0, of a number other than 0. */
    final Interval encloseApartFromZero(int bits) {
        for (int more = bits; ; more *= 2) {
            if (enclose(more).signum() != 0) {
                return enclose(more);
            }
        }
    }

    /** Throws a {@link PrecisionException} if that cannot be settled. */
    int signum() {
        double separation = Double.NaN;
        for (int bits = FIRST_BITS; ; bits *= 2) {
            Interval interval = enclose(bits);
            if (interval.signum() != 0) {
                return interval.signum();
            }
            separation = Double.isNaN(separation)
                    ? height().map(Height::separation).orElse(Double.POSITIVE_INFINITY)
                    : separation;
            if (interval.magnitude().signum() == 0 || -interval.magnitude().exponent() > separation + 1) {
                return 0;
            }
            if (bits > (separation < LONGEST_PROOF ? 2 * LONGEST_PROOF : PATIENCE / 2)) {
                throw new PrecisionException(
                        "two values agree to a thousand digits, and it cannot be settled whether they are equal", 0);
            }
        }
    }

    /** The fraction that it equals, if it is a short one in disguise, as sqrt(2)^2 is. */
    Optional<Rational> rational() {
        if (signum() == 0) {
            return Optional.of(Rational.ZERO);
        }
        Interval interval = encloseApartFromZero(8 * FIRST_BITS);
        return Fractions.recognised(interval.low(), interval.high().subtract(interval.low()))
                .filter(guess -> Constants.subtract(this, Constants.of(guess)).signum() == 0);
    }

    /** The number in its one form: a fraction or a multiple of π if it is one. */
    public Real toReal() {
        return rational().<Real>map(value -> value).orElseGet(() -> Real.of(this));
    }

    @Override
    public final BigInteger floor(int places) {
        for (int bits = FIRST_BITS;
                ;
                bits = Math.max(
                        bits + bits / 16, places + enclose(bits).magnitude().exponent() + 4)) {
            Interval interval = enclose(bits);
            BigInteger high = Interval.floor(interval.high(), places);
            // A long fraction in disguise may lie on the very border.
            if (high.equals(Interval.floor(interval.low(), places))
                    || interval.high().subtract(interval.low()).exponent() < -places - PATIENCE) {
                return high;
            }
        }
    }

    @Override
    public double estimate() {
        return enclose(FIRST_BITS).low().doubleValue();
    }

    @Override
    public double estimateError() {
        return enclose(FIRST_BITS).high().doubleValue() - estimate() + 2 * Math.ulp(estimate());
    }

    @Override
    public final boolean isEqualTo(Computable other) {
        if (other == this || (spelling().isPresent() && spelling().equals(other.spelling()))) {
            return true;
        }
        return !(Math.abs(estimate() - other.estimate()) > estimateError() + other.estimateError())
                && other instanceof Constant that
                && isEqualToNearby(that);
    }

    boolean isEqualToNearby(Constant other) {
        return Constants.subtract(this, other).signum() == 0;
    }

    @Override
    public Optional<String> spelling() {
        return Optional.empty();
    }
}
