package org.wendroff.internal.number;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** The number 2^power · ∏ Γ(above) / Γ(below), for positive arguments. The mass of every classical weight has this form. */
public record GammaProduct(Rational power, List<Rational> above, Rational below) {
    /** Up to this argument, the Γ of a whole or half number is multiplied out. */
    private static final int MULTIPLIED_OUT = 4000;

    /** The largest decimal exponent that the value may have. */
    private static final int MAX_EXPONENT = 10_000_000;

    private static final int GUARD_DIGITS = 10;

    /** The value, if it is plainly a fraction. */
    public Optional<Rational> rational() {
        return rationalFactor().filter(factor -> rootsOfPi() == 0 && isWhole(power));
    }

    /** The value to so many digits. */
    public BigFloat value(int digits) {
        int size = arguments().mapToInt(Rational::exponent).max().orElseThrow();
        int working = digits + GUARD_DIGITS + Math.max(0, size) / 2;
        var real = new BigFloatArithmetic(working);
        Optional<Rational> factor = rationalFactor();
        if (factor.isPresent()) {
            BigFloat radicand = real.product(Collections.nCopies(rootsOfPi(), real.pi()));
            return real.multiply(real.from(factor.get()), real.sqrt(real.scale(radicand, isWhole(power) ? 0 : 1)));
        }
        BigFloat log = real.sum(List.of(
                real.multiply(real.from(power), real.log(real.from(2))),
                real.sum(Lists.map(above, x -> logGamma(real, x, working))),
                real.negate(logGamma(real, below, working))));
        if (Math.abs(real.toDouble(log)) > MAX_EXPONENT * Math.log(10)) {
            throw new InvalidInputException("the measure's mass passes the limit of 1e" + MAX_EXPONENT
                    + "; give the weights a total mass of their own");
        }
        return real.exp(log);
    }

    private Stream<Rational> arguments() {
        return Stream.concat(above.stream(), Stream.of(below));
    }

    private static boolean isWhole(Rational x) {
        return x.denominator().equals(BigInteger.ONE);
    }

    private int rootsOfPi() {
        return (int) above.stream().filter(x -> !isWhole(x)).count() - (isWhole(below) ? 0 : 1);
    }

    /** The value without its factors √π and √2, if all arguments are small whole or half numbers. */
    private Optional<Rational> rationalFactor() {
        if (!isWhole(power.scale(1))
                || !arguments().allMatch(x -> isWhole(x.scale(1)) && x.doubleValue() <= MULTIPLIED_OUT)) {
            return Optional.empty();
        }
        return Optional.of(RationalField.INSTANCE
                .product(Lists.map(above, GammaProduct::factorial))
                .divide(factorial(below))
                .scale((int) Math.floor(power.doubleValue())));
    }

    /** Γ(x) over Γ(1) or Γ(1/2): the product (x − 1)(x − 2)… of the positive factors. */
    private static Rational factorial(Rational x) {
        return RationalField.INSTANCE.product(
                Lists.tabulate((int) Math.ceil(x.doubleValue()) - 1, j -> x.subtract(Rational.of(j + 1L))));
    }

    /**
     * Stirling's series at y = x + shift, where y is so large that each term gains five digits. With the tangent numbers
     * T_k, its terms are (−1)^(k−1) T_k / ((2k − 1) 4^k (4^k − 1) y^(2k−1)).
     */
    private static BigFloat logGamma(BigFloatArithmetic real, Rational x, int digits) {
        int shift = (int) Math.max(0, 20.0 * digits - x.doubleValue());
        BigFloat rising = real.one();
        for (int j = 0; j < shift; j++) {
            rising = real.multiply(rising, real.from(x.add(Rational.of(j))));
        }
        BigFloat y = real.from(x.add(Rational.of(shift)));
        BigFloat sum = real.subtract(real.multiply(real.subtract(y, real.fromDouble(0.5)), real.log(y)), y);
        sum = real.add(sum, real.log(real.divide(real.sqrt(real.scale(real.pi(), 1)), rising)));
        BigInteger[] tangent = tangentNumbers(digits / 5 + 2);
        BigFloat signedPower = y;
        for (int k = 1; k <= tangent.length; k++) {
            BigInteger four = BigInteger.ONE.shiftLeft(2 * k);
            BigInteger divisor = four.multiply(four.subtract(BigInteger.ONE)).multiply(BigInteger.valueOf(2L * k - 1));
            sum = real.add(
                    sum,
                    real.divide(new BigFloat(tangent[k - 1], 0), real.multiply(new BigFloat(divisor, 0), signedPower)));
            signedPower = real.negate(real.multiply(signedPower, real.multiply(y, y)));
        }
        return sum;
    }

    /** 1, 2, 16, 272, …, by the recurrence of Knuth and Buckholtz. */
    private static BigInteger[] tangentNumbers(int count) {
        BigInteger[] t = new BigInteger[count];
        t[0] = BigInteger.ONE;
        for (int k = 1; k < count; k++) {
            t[k] = t[k - 1].multiply(BigInteger.valueOf(k));
        }
        for (int k = 1; k < count; k++) {
            for (int j = k; j < count; j++) {
                t[j] = t[j - 1].multiply(BigInteger.valueOf(j - k)).add(t[j].multiply(BigInteger.valueOf(j - k + 2L)));
            }
        }
        return t;
    }
}
