package org.wendroff.internal.precision;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;

/** Finds algebraic numbers in exact arithmetic when they happen to be rational: round, guess a fraction, and verify. */
public final class RationalGuess {
    private static final int[] DIGITS = {60, 300, 1500};
    private static final int DOUBTFUL_DIGITS = 15;

    private RationalGuess() {}

    /**
     * Returns the values that pass the test, or refuses.
     *
     * @param onScale whether each value is known only relative to the largest, and so may be 0
     */
    public static <T> List<T> recover(
            ExactContext<T> context,
            String what,
            Function<RoundedContext<BigFloat>, List<BigFloat>> rounded,
            boolean onScale,
            Predicate<List<T>> isRight) {
        for (int digits : DIGITS) {
            RoundedContext<BigFloat> fine = RoundedContext.auxiliary(digits, context.parallelism);
            List<Rational> values;
            try {
                values = Lists.map(rounded.apply(fine), fine.field::toRational);
            } catch (PrecisionException e) {
                continue;
            } catch (ArithmeticException e) {
                throw new InvalidInputException(
                        what + " has no closed form in these symbols, so they need values", new Remedy.Rounding());
            }
            Rational accuracy = Rational.of(BigInteger.ONE, Integers.powerOfTen(digits - DOUBTFUL_DIGITS));
            Rational scale = onScale ? Collections.max(Lists.map(values, Rational::abs)) : Rational.ZERO;
            List<T> guesses = values.stream()
                    .map(value -> simplest(value, value.abs().add(scale).multiply(accuracy)))
                    .takeWhile(Optional::isPresent)
                    .map(guess -> context.field.from(guess.orElseThrow()))
                    .toList();
            if (guesses.size() == values.size() && isRight.test(guesses)) {
                return guesses;
            }
        }
        throw new InvalidInputException(
                what + " is irrational, or a fraction of more than 700 digits", new Remedy.Rounding());
    }

    /** The first convergent within the error, if it comes so early that chance does not explain it. */
    private static Optional<Rational> simplest(Rational value, Rational error) {
        BigInteger a = value.numerator().abs();
        BigInteger b = value.denominator();
        BigInteger[] p = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] q = {BigInteger.ONE, BigInteger.ZERO};
        while (2 * q[1].bitLength() + error.exponent() < -16 || q[1].signum() == 0) {
            BigInteger[] division = a.divideAndRemainder(b);
            p = new BigInteger[] {p[1], division[0].multiply(p[1]).add(p[0])};
            q = new BigInteger[] {q[1], division[0].multiply(q[1]).add(q[0])};
            a = b;
            b = division[1];
            // The convergent misses by the remainder over q times the denominator.
            if (b.signum() == 0
                    || b.bitLength() - q[1].bitLength() - value.denominator().bitLength() < error.exponent()) {
                return Optional.of(Rational.of(value.signum() < 0 ? p[1].negate() : p[1], q[1]));
            }
        }
        return Optional.empty();
    }
}
