package org.wendroff.apfloat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.wendroff.Solver;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;

/** Solvers at many digits, and comparisons in rationals. */
final class Digits {
    private Digits() {}

    static Solver<Apfloat> solver(int digits) {
        return Solver.using(ApfloatBackend.create(digits));
    }

    /** Numbers of two decimals, uniform between these hundredths. */
    static List<Rational> hundredths(Random random, int count, int from, int to) {
        return random.ints(count, from, to).mapToObj(i -> Rational.of(i, 100)).toList();
    }

    /** Each value is within so many digits of its own size, or is exactly 0. */
    static void assertDigits(Values<Apfloat> actual, List<Rational> expected, int digits) {
        assertWithin(actual, expected, value -> value.abs().multiply(Rational.parse("1e" + (1 - digits))));
    }

    static void assertDecimals(Values<Apfloat> actual, List<Rational> expected, int decimals) {
        assertWithin(actual, expected, value -> Rational.parse("1e-" + decimals));
    }

    private static void assertWithin(Values<Apfloat> actual, List<Rational> expected, UnaryOperator<Rational> allowed) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            assertThat(actual.exact(i).subtract(expected.get(i)).abs().compareTo(allowed.apply(expected.get(i))))
                    .as(
                            "value %d is %s, not %s",
                            i, actual.text(i), expected.get(i).toDecimal(60))
                    .isNotPositive();
        }
    }
}
