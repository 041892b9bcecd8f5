package org.wendroff.internal.expression;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wendroff.internal.digits.Integers;
import org.wendroff.value.Rational;

/**
 * An algebraic number as a quotient of two algebraic integers, by the bits that bound all their conjugates. A number other
 * than 0 is then at least 1 / (top^(degree − 1) · bottom): the bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt.
 *
 * @param generators the roots that it is made of, each with its degree
 * @param turn the N such that its cosines are of multiples of 2π/N
 */
record Height(double top, double bottom, Map<Object, Integer> generators, BigInteger turn) {
    static Height of(Rational value) {
        return new Height(
                value.numerator().abs().bitLength(), value.denominator().bitLength(), Map.of(), BigInteger.ONE);
    }

    /** 2 cos(qπ) is an integer whose conjugates are at most 2. */
    static Height ofCosine(Rational overPi) {
        return new Height(1, 1, Map.of(), overPi.denominator().shiftLeft(1));
    }

    Height plus(Height other) {
        return joined(other, 1 + Math.max(top + other.bottom, bottom + other.top));
    }

    Height times(Height other) {
        return joined(other, top + other.top);
    }

    private Height joined(Height other, double joinedTop) {
        var all = new HashMap<>(generators);
        all.putAll(other.generators);
        return new Height(joinedTop, bottom + other.bottom, all, Integers.lcm(List.of(turn, other.turn)));
    }

    Height inverse() {
        return new Height(bottom, top, generators, turn);
    }

    /** √(a/b) = √(ab) / b. Equal radicands are one generator. */
    Height root(Object radicand) {
        var all = new HashMap<>(generators);
        all.put(radicand, 2);
        return new Height((top + bottom) / 2, bottom, all, turn);
    }

    /** The places within which only 0 is 0. */
    double separation() {
        double degree =
                generators.values().stream().mapToDouble(d -> d).reduce(1, (a, b) -> a * b) * Math.ceil(cosineDegree());
        return (degree - 1) * top + bottom + 1;
    }

    /** At least φ(N)/2. */
    private double cosineDegree() {
        return IntStream.of(2, 3, 5, 7, 11)
                .filter(p -> turn.mod(BigInteger.valueOf(p)).signum() == 0)
                .mapToDouble(p -> 1 - 1.0 / p)
                .reduce(turn.doubleValue() / 2, (degree, share) -> degree * share);
    }
}
