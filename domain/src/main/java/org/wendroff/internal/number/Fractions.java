package org.wendroff.internal.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.digits.Integers;
import org.wendroff.value.Rational;

/** Short fractions near long ones. */
public final class Fractions {
    private static final int SURPRISE_BITS = 24;

    private Fractions() {}

    /** The fraction of least denominator within this distance of the value. */
    public static Rational simplestWithin(Rational value, Rational distance) {
        return simplestBetween(value.subtract(distance), value.add(distance));
    }

    /** The fraction of least denominator in [low, high]: their common continued fraction, and one more term. */
    public static Rational simplestBetween(Rational low, Rational high) {
        if (low.signum() <= 0) {
            return high.signum() >= 0
                    ? Rational.ZERO
                    : simplestBetween(high.negate(), low.negate()).negate();
        }
        List<Rational> terms = new ArrayList<>();
        Rational simplest = ceiling(low);
        while (simplest.compareTo(high) > 0) {
            Rational whole = simplest.subtract(Rational.ONE);
            terms.add(whole);
            Rational next = Rational.ONE.divide(high.subtract(whole));
            high = Rational.ONE.divide(low.subtract(whole));
            low = next;
            simplest = ceiling(low);
        }
        for (Rational term : Lists.reversed(terms)) {
            simplest = term.add(Rational.ONE.divide(simplest));
        }
        return simplest;
    }

    /** The simplest fraction within this distance, if it is so short that chance does not explain it. */
    public static Optional<Rational> recognised(Rational value, Rational distance) {
        return Optional.of(simplestWithin(value, distance))
                .filter(guess -> 2 * guess.denominator().bitLength() + distance.exponent() < -SURPRISE_BITS);
    }

    /** The same of all these values, or nothing. */
    public static Optional<List<List<Rational>>> recognised(List<List<Rational>> values, Rational distance) {
        return Lists.all(values, list -> Lists.all(list, value -> recognised(value, distance)));
    }

    /** The value cut off after about so many bits. */
    public static Rational leadingBits(Rational value, int bits) {
        int shift = bits + 2 - value.exponent();
        Rational scaled = value.scale(shift);
        return Rational.of(scaled.numerator().divide(scaled.denominator()), BigInteger.ONE)
                .scale(-shift);
    }

    /** The fraction that leaves these coprime integers, and the last of them positive. */
    public static Rational content(List<Rational> values) {
        BigInteger common = Lists.last(values).numerator().abs();
        for (int i = 0; i < values.size() - 1 && !common.equals(BigInteger.ONE); i++) {
            common = Integers.gcd(common, values.get(i).numerator());
        }
        Rational content = Rational.of(common, Integers.lcm(Lists.map(values, Rational::denominator)));
        return Lists.last(values).signum() < 0 ? content.negate() : content;
    }

    private static Rational ceiling(Rational positive) {
        BigInteger[] division = positive.numerator().divideAndRemainder(positive.denominator());
        return Rational.of(division[0].add(BigInteger.valueOf(division[1].signum())), BigInteger.ONE);
    }
}
