package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wendroff.testkit.Clauses.clause;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Rational;

/** Each method of {@link OrderedField} against the order of the rationals. */
record OrderClauses<T>(Gauge<T> gauge, OrderedField<T> field) implements Clauses {
    @Override
    public DynamicContainer group() {
        return Clauses.group(
                "order",
                clause("signum and abs are exact", this::signs),
                clause("compare and max see the last digits", this::comparisons),
                clause("toDouble is close", this::doubles));
    }

    private List<T> numbers() {
        Rational step = gauge.epsilon().signum() == 0
                ? Reference.powerOfTen(-400)
                : gauge.epsilon().scale(2);
        List<T> numbers = new ArrayList<>(gauge.samples(12, 100));
        numbers.addAll(List.of(field.zero(), field.negate(field.zero()), field.one()));
        numbers.addAll(List.of(field.from(Rational.ONE.add(step)), field.from(Rational.ONE.subtract(step))));
        return numbers;
    }

    private void signs() {
        for (T a : numbers()) {
            assertThat(field.signum(a))
                    .as("signum(%s)", a)
                    .isEqualTo(gauge.value(a).signum());
            assertThat(gauge.value(field.abs(a))).isEqualTo(gauge.value(a).abs());
        }
    }

    private void comparisons() {
        List<T> numbers = numbers();
        for (T a : numbers) {
            for (T b : numbers) {
                int order = gauge.value(a).subtract(gauge.value(b)).signum();
                assertThat(Integer.signum(field.compare(a, b)))
                        .as("compare(%s, %s)", a, b)
                        .isEqualTo(order);
                assertThat(gauge.value(field.max(a, b))).isEqualTo(gauge.value(order < 0 ? b : a));
            }
        }
    }

    private void doubles() {
        for (T a : gauge.samples(20, 100)) {
            double nearest = gauge.value(a).doubleValue();
            assertThat(field.toDouble(a)).isCloseTo(nearest, within(8 * Math.ulp(nearest)));
        }
    }
}
