package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.testkit.Clauses.clause;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;

/** Each method of {@link RealArithmetic} against Taylor series. An inverse function is judged through its inverse. */
record RealClauses<T>(Gauge<T> gauge, RealArithmetic<T> real) implements Clauses {
    @Override
    public DynamicContainer group() {
        Reference reference = gauge.reference();
        return Clauses.group(
                "real arithmetic",
                clause("epsilon is small and resolved", this::epsilon),
                clause("precision is full up to maxExponent", this::range),
                clause("fromDouble rounds to within epsilon", this::fromDouble),
                clause("exponent is within 4", this::exponent),
                clause("scale multiplies by a power of two", this::scale),
                clause("pi is accurate", this::pi),
                clause("sqrt is accurate", this::sqrt),
                clause("sin is accurate", () -> wave("sin", real::sin, reference::sin)),
                clause("cos is accurate", () -> wave("cos", real::cos, reference::cos)),
                clause("atan2 is accurate", this::atan2),
                clause("exp is accurate", this::exp),
                clause("log is accurate", this::log));
    }

    /** The largest binary exponent to try: 5000 is far beyond a double's. */
    private int reach() {
        return Math.min(real.maxExponent(), 5000);
    }

    private List<T> parse(String... texts) {
        return Examples.fractions(texts).stream().map(real::from).toList();
    }

    private List<T> positives() {
        List<T> numbers = new ArrayList<>(parse("1", "2", "9", "0.5", "0.7", "1.4", "1.000001", "0.999999"));
        numbers.add(real.from(Rational.ONE.add(gauge.epsilon().scale(3))));
        gauge.samples(12, 3).forEach(a -> numbers.add(real.abs(a)));
        gauge.samples(12, reach() - 2).forEach(a -> numbers.add(real.abs(a)));
        return numbers;
    }

    private void epsilon() {
        assertThat(gauge.epsilon()).isStrictlyBetween(Rational.ZERO, Rational.of(1, 2));
        assertThat(gauge.value(real.add(real.one(), real.add(real.epsilon(), real.epsilon()))))
                .isGreaterThan(Rational.ONE);
    }

    private void range() {
        for (int power : new int[] {2 - reach(), reach() - 2}) {
            Rational exact = Rational.of(4, 3).scale(power);
            T a = real.from(exact);
            T b = real.from(Rational.of(8, 7));
            assertThat(real.isFinite(a)).isTrue();
            gauge.assertRounded("from", gauge.value(a), exact, exact);
            Rational product = gauge.value(a).multiply(gauge.value(b));
            gauge.assertRounded("the product", gauge.value(real.multiply(a, b)), product, product);
            Rational quotient = gauge.value(b).divide(gauge.value(a));
            gauge.assertRounded("the quotient", gauge.value(real.divide(b, a)), quotient, quotient);
        }
    }

    private void fromDouble() {
        for (double value : new double[] {0, -0.1, Math.PI, 1e30, 1e-30}) {
            Rational exact = Rational.of(value);
            Gauge.assertWithin(
                    "fromDouble(" + value + ")",
                    gauge.value(real.fromDouble(value)),
                    exact,
                    gauge.epsilon().multiply(exact));
        }
    }

    private void exponent() {
        for (T a : gauge.samples(40, reach() - 2)) {
            Rational scaled = gauge.value(a).abs().scale(Math.toIntExact(-real.exponent(a)));
            assertThat(scaled).as("|a| / 2^exponent(a) for %s", a).isBetween(Rational.of(1, 16), Rational.of(16));
        }
    }

    private void scale() {
        boolean exactly = real.maxExponent() < Integer.MAX_VALUE;
        int far = reach() / 2;
        for (T a : gauge.samples(8, 1)) {
            for (int power : new int[] {0, 1, -1, 10, -33, far, -far}) {
                Rational expected = gauge.value(a).scale(power);
                Rational actual = gauge.value(real.scale(a, power));
                gauge.assertRounded("scale by " + power, actual, expected, exactly ? Rational.ZERO : expected);
            }
            // From one end of the range to the other, where the factor itself is out of range.
            Rational tiny = gauge.value(a).scale(3 - reach());
            Rational huge = tiny.scale(2 * reach() - 6);
            gauge.assertRounded("a long scale", gauge.value(real.scale(real.from(tiny), 2L * reach() - 6)), huge, huge);
        }
    }

    private void pi() {
        Rational pi = gauge.value(real.pi());
        assertThat(pi).isBetween(Rational.of(3), Rational.of(4));
        gauge.assertRounded("pi", pi, pi.add(gauge.reference().sin(pi)), pi);
    }

    private void sqrt() {
        assertThat(real.isZero(real.sqrt(real.zero()))).as("sqrt(0) is 0").isTrue();
        for (T a : positives()) {
            Rational expected = gauge.reference().sqrt(gauge.value(a));
            gauge.assertRounded("sqrt(" + real.format(a) + ")", gauge.value(real.sqrt(a)), expected, expected);
        }
    }

    private void wave(String name, UnaryOperator<T> actual, UnaryOperator<Rational> exact) {
        List<T> angles = new ArrayList<>(parse("0", "1e-25", "-1e-9", "0.01", "12.5", "-12.5"));
        angles.addAll(gauge.samples(16, 2));
        for (int eighth = -15; eighth <= 15; eighth++) {
            angles.add(real.multiply(real.pi(), real.from(Rational.of(eighth, 4))));
        }
        for (T angle : angles) {
            Rational expected = exact.apply(gauge.value(angle));
            gauge.assertRounded(
                    name + "(" + real.format(angle) + ")",
                    gauge.value(actual.apply(angle)),
                    expected,
                    Gauge.larger(expected, gauge.value(angle)));
        }
    }

    private void atan2() {
        List<T> parts = new ArrayList<>(parse("0", "1", "-1", "1e-20", "-3e20"));
        parts.addAll(gauge.samples(4, 2));
        parts.add(real.from(Rational.of(5, 3).scale(reach() / 2 + 8)));
        parts.add(real.from(Rational.of(-7, 3).scale(reach() / 2 + 8)));
        for (T y : parts) {
            for (T x : parts) {
                if (!real.isZero(x) || !real.isZero(y)) {
                    assertAngle(gauge.value(real.atan2(y, x)), gauge.value(y), gauge.value(x));
                }
            }
        }
    }

    /** Turned back by its angle, a point lies on the positive axis; its slope there is the angle's error. */
    private void assertAngle(Rational angle, Rational y, Rational x) {
        String what = "atan2(" + y.toDecimal(6) + ", " + x.toDecimal(6) + ")";
        Rational cos = gauge.reference().cos(angle);
        Rational sin = gauge.reference().sin(angle);
        Rational along = x.multiply(cos).add(y.multiply(sin));
        Rational across = y.multiply(cos).subtract(x.multiply(sin));
        assertThat(along.signum()).as("%s points the right way", what).isOne();
        assertThat(angle.signum() * y.signum()).as("%s has the sign of y", what).isNotNegative();
        assertThat(angle.abs()).as(what).isLessThan(Rational.of(4));
        gauge.assertRounded(what, angle, angle.add(across.divide(along)), angle);
    }

    private void exp() {
        List<T> arguments = new ArrayList<>(parse("0", "1", "-1", "1e-20", "0.3466", "-0.3466"));
        arguments.addAll(gauge.samples(16, 4));
        arguments.add(real.from(Rational.of(2L * reach() - 1, 3)));
        arguments.add(real.from(Rational.of(1 - 2L * reach(), 3)));
        for (T a : arguments) {
            Rational expected = gauge.reference().exp(gauge.value(a));
            gauge.assertRounded("exp(" + real.format(a) + ")", gauge.value(real.exp(a)), expected, expected);
        }
    }

    private void log() {
        for (T a : positives()) {
            Rational log = gauge.value(real.log(a));
            Rational error = gauge.reference().exp(log).divide(gauge.value(a)).subtract(Rational.ONE);
            gauge.assertRounded("log(" + real.format(a) + ")", log, log.subtract(error), log);
        }
    }
}
