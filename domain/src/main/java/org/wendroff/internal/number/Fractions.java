package org.wendroff.internal.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.wendroff.value.Rational;

/** Short fractions near long ones. */
public final class Fractions {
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

    private static Rational ceiling(Rational positive) {
        BigInteger[] division = positive.numerator().divideAndRemainder(positive.denominator());
        return Rational.of(division[0].add(BigInteger.valueOf(division[1].signum())), BigInteger.ONE);
    }
}
