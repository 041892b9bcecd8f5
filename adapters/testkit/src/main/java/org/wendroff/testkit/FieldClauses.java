package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.testkit.Clauses.clause;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.port.Field;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;

/** Each method of {@link Field} against rational arithmetic, which implies the field's laws to rounding. */
record FieldClauses<T>(Gauge<T> gauge) implements Clauses {
    @Override
    public DynamicContainer group() {
        Field<T> field = gauge.field();
        return Clauses.group(
                "field",
                clause("from rounds to within epsilon", this::conversion),
                clause("small integers are exact", this::integers),
                clause("add is accurate", () -> operation(field::add, Rational::add, true)),
                clause("subtract is accurate", () -> operation(field::subtract, Rational::subtract, true)),
                clause("multiply is accurate", () -> operation(field::multiply, Rational::multiply, false)),
                clause("divide is accurate", () -> operation(field::divide, Rational::divide, false)),
                clause("negate and isZero are exact", this::zeros),
                clause("division by zero gives no finite number", this::divisionByZero),
                clause("sum and product fold their lists", this::folds),
                clause("a long recurrence keeps its digits", this::recurrence),
                clause("format loses no digit", this::format));
    }

    private void conversion() {
        for (String text : List.of("1/3", "-2/7", "0.1", "1e30", "-1e-30", "123456789012345678901234567890123/7")) {
            Rational exact = Rational.parse(text);
            Rational actual = gauge.value(gauge.field().from(exact));
            Gauge.assertWithin(
                    "from(" + text + ")", actual, exact, gauge.epsilon().multiply(exact));
        }
    }

    private void integers() {
        Field<T> field = gauge.field();
        assertThat(gauge.values(List.of(field.zero(), field.one(), field.from(-7), field.from(Rational.of(9)))))
                .containsExactly(Rational.ZERO, Rational.ONE, Rational.of(-7), Rational.of(9));
    }

    /** The operands include integers and nearly equal pairs, which some libraries treat apart. */
    private void operation(BinaryOperator<T> actual, BinaryOperator<Rational> exact, boolean isSum) {
        Field<T> field = gauge.field();
        List<T> operands = new ArrayList<>(gauge.samples(16, 30));
        Stream.of("1", "-1", "3", "6", "1.000000001", "-0.999999999")
                .forEach(text -> operands.add(field.from(Rational.parse(text))));
        for (T a : operands) {
            for (T b : operands) {
                Rational expected = exact.apply(gauge.value(a), gauge.value(b));
                gauge.assertRounded(
                        "the result for " + field.format(a) + " and " + field.format(b),
                        gauge.value(actual.apply(a, b)),
                        expected,
                        isSum ? Gauge.larger(gauge.value(a), gauge.value(b)) : expected);
            }
        }
    }

    private void zeros() {
        Field<T> field = gauge.field();
        for (T a : gauge.samples(20, 100)) {
            assertThat(gauge.value(field.negate(a))).isEqualTo(gauge.value(a).negate());
            assertThat(field.isZero(a)).as("isZero(%s)", a).isFalse();
            assertThat(gauge.value(field.add(a, field.zero()))).isEqualTo(gauge.value(a));
            assertThat(List.of(
                            field.subtract(a, a),
                            field.add(a, field.negate(a)),
                            field.multiply(a, field.zero()),
                            field.divide(field.zero(), a),
                            field.negate(field.zero())))
                    .allMatch(field::isZero);
        }
    }

    private void divisionByZero() {
        Field<T> field = gauge.field();
        boolean noticed;
        try {
            T quotient = field.divide(field.one(), field.zero());
            noticed = field instanceof RealArithmetic<T> real && !real.isFinite(quotient);
        } catch (ArithmeticException refused) {
            noticed = true;
        }
        assertThat(noticed).as("1/0 throws or is not finite").isTrue();
    }

    private void folds() {
        Field<T> field = gauge.field();
        List<T> three = List.of(field.from(2), field.from(-3), field.from(7));
        assertThat(gauge.values(List.of(field.sum(List.of()), field.product(List.of()))))
                .containsExactly(Rational.ZERO, Rational.ONE);
        gauge.assertRounded("2 - 3 + 7", gauge.value(field.sum(three)), Rational.of(6), Rational.of(7));
        gauge.assertRounded("2 * -3 * 7", gauge.value(field.product(three)), Rational.of(-42), Rational.of(42));
    }

    /** Arithmetic that tracks significance drops digits at each cancellation, though this iteration contracts. */
    private void recurrence() {
        Field<T> field = gauge.field();
        T x = field.from(Rational.of(1, 3));
        T fixed = x;
        for (int step = 0; step < 300; step++) {
            T difference = field.subtract(field.multiply(x, field.from(9)), field.multiply(x, field.from(8)));
            x = field.divide(field.add(difference, fixed), field.from(2));
        }
        gauge.assertComputed("the fixed point", gauge.value(x), Rational.of(1, 3), Rational.ONE);
    }

    private void format() {
        for (T a : gauge.samples(40, 100)) {
            String text = gauge.field().format(a);
            Rational value = gauge.value(a);
            Gauge.assertWithin(
                    text, Rational.parse(text), value, gauge.epsilon().multiply(value));
        }
        assertThat(Rational.parse(gauge.field().format(gauge.field().zero()))).isEqualTo(Rational.ZERO);
    }
}
