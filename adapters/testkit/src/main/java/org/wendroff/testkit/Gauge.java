package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.wendroff.Solver;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.Backend;
import org.wendroff.port.Field;
import org.wendroff.port.OrderedField;
import org.wendroff.port.RealArithmetic;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;

/** Reads a backend's numbers as rationals, and knows how far off they may be. */
final class Gauge<T> {
    /** The ports' "a few epsilon". */
    private static final Rational FEW = Rational.of(8);

    /** The error of a well-conditioned result, in epsilons: 9e-13 in doubles. */
    private static final Rational MANY = Rational.of(4096);

    private final Backend<T> backend;

    Gauge(Backend<T> backend) {
        this.backend = backend;
    }

    Field<T> field() {
        return backend.arithmetic();
    }

    Solver<T> solver() {
        return Solver.using(backend);
    }

    /** The exact value of a number, or of a symbolic constant. */
    Rational value(T number) {
        return field() instanceof OrderedField<T> ordered
                ? ordered.toRational(number)
                : Rational.parse(field().format(number));
    }

    List<Rational> values(List<T> numbers) {
        return numbers.stream().map(this::value).toList();
    }

    /** Zero in exact arithmetic. */
    Rational epsilon() {
        return field() instanceof RealArithmetic<T> real ? value(real.epsilon()) : Rational.ZERO;
    }

    /** The relative error allowed in a well-conditioned result of the solver. */
    Rational accuracy() {
        return backend instanceof AdjustableBackend<T> adjustable
                ? Reference.powerOfTen(1 - adjustable.digits())
                : MANY.multiply(epsilon());
    }

    /** A reference with far more digits than the backend, or with 160 for an exact one. */
    Reference reference() {
        return new Reference(epsilon().signum() == 0 ? 160 : 100 - epsilon().exponent() / 3);
    }

    /** Seeded fractions of either sign, between 2^−(spread + 1) and 2^(spread + 1), that fill every digit. */
    List<T> samples(int count, int spread) {
        var random = new Random(count);
        return Stream.generate(() -> Rational.of(1_000_000 + random.nextInt(1_000_000), 1_000_003)
                        .multiply(Rational.of(random.nextBoolean() ? 1 : -1))
                        .scale(random.nextInt(2 * spread + 1) - spread))
                .limit(count)
                .map(field()::from)
                .toList();
    }

    /** Asserts that one operation erred by at most a few epsilon of the scale. */
    void assertRounded(String what, Rational actual, Rational expected, Rational scale) {
        assertWithin(what, actual, expected, FEW.multiply(epsilon()).multiply(scale));
    }

    /** Asserts that a whole computation erred by no more than rounding explains, relative to the scale. */
    void assertComputed(String what, Rational actual, Rational expected, Rational scale) {
        assertWithin(what, actual, expected, MANY.multiply(epsilon()).multiply(scale));
    }

    /** Asserts that the solver's values are these fractions. */
    void assertResult(String what, Values<T> actual, String... expected) {
        assertResult(what, actual, Examples.fractions(expected), Rational.ZERO);
    }

    /** Asserts that the solver's values are right, relative to the largest or to 1, given the reference's own error. */
    void assertResult(String what, Values<T> actual, List<Rational> expected, Rational referenceError) {
        assertThat(actual.size()).as("the length of %s", what).isEqualTo(expected.size());
        Rational scale = expected.stream().reduce(Rational.ONE, Gauge::larger);
        for (int i = 0; i < expected.size(); i++) {
            Rational allowed = accuracy().add(referenceError).multiply(scale);
            assertWithin(what + "[" + i + "]", actual.exact(i), expected.get(i), allowed);
        }
    }

    static void assertWithin(String what, Rational actual, Rational expected, Rational allowed) {
        Rational error = actual.subtract(expected).abs();
        if (error.compareTo(allowed.abs()) > 0) {
            throw new AssertionError("%s is %s, which misses %s by %s where %s is allowed"
                    .formatted(
                            what,
                            actual.toDecimal(20),
                            expected.toDecimal(20),
                            error.toDecimal(2),
                            allowed.abs().toDecimal(2)));
        }
    }

    /** The larger magnitude. */
    static Rational larger(Rational a, Rational b) {
        return a.abs().compareTo(b.abs()) < 0 ? b.abs() : a.abs();
    }
}
