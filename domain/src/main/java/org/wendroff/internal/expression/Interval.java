package org.wendroff.internal.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.RationalField;
import org.wendroff.value.Rational;

/** Two fractions between which a number lies. */
record Interval(Rational low, Rational high) {
    static Interval around(Rational centre, Rational radius) {
        return new Interval(centre.subtract(radius), centre.add(radius));
    }

    /** Around a value that is right to so many decimal places. */
    static Interval around(BigDecimal centre, int places) {
        return around(Rational.of(centre), Rational.of(BigDecimal.ONE.scaleByPowerOfTen(-places)));
    }

    Interval plus(Interval other) {
        return new Interval(low.add(other.low), high.add(other.high));
    }

    Interval times(Interval other) {
        List<Rational> corners = List.of(
                low.multiply(other.low), low.multiply(other.high), high.multiply(other.low), high.multiply(other.high));
        return new Interval(Collections.min(corners), Collections.max(corners));
    }

    /** Of an interval without 0. */
    Interval inverse() {
        return new Interval(Rational.ONE.divide(high), Rational.ONE.divide(low));
    }

    /** Of a positive interval. */
    Interval root(int bits) {
        int places = bits + 4 - low.exponent() / 2;
        Function<Rational, BigInteger> root = end -> Integers.sqrt(floor(end, 2 * places));
        return new Interval(
                dyadic(root.apply(low).subtract(BigInteger.TWO), places),
                dyadic(root.apply(high).add(BigInteger.valueOf(3)), places));
    }

    /** The ends moved outwards to so many bits. */
    Interval rounded(int bits) {
        int places = bits - magnitude().exponent();
        return new Interval(
                dyadic(floor(low, places), places), dyadic(floor(high, places).add(BigInteger.ONE), places));
    }

    /** That of all its numbers, or 0 if it holds 0. */
    int signum() {
        return low.signum() == high.signum() ? low.signum() : 0;
    }

    Rational magnitude() {
        return RationalField.larger(low.abs(), high.abs());
    }

    boolean meets(Interval other) {
        return low.compareTo(other.high) <= 0 && other.low.compareTo(high) <= 0;
    }

    static BigInteger floor(Rational value, int places) {
        Rational scaled = value.scale(places);
        BigInteger[] division = scaled.numerator().divideAndRemainder(scaled.denominator());
        return division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
    }

    private static Rational dyadic(BigInteger units, int places) {
        return Rational.of(units, BigInteger.ONE).scale(-places);
    }
}
