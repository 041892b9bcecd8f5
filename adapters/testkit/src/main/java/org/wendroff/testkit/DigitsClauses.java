package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.testkit.Clauses.clause;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.Solver;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.RealArithmetic;
import org.wendroff.problem.Problem;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/** The promises of an {@link AdjustableBackend}. */
record DigitsClauses<T>(AdjustableBackend<T> backend) implements Clauses {
    @Override
    public DynamicContainer group() {
        return Clauses.group(
                "adjustable digits",
                clause("withDigits sets the precision of a copy", this::withDigits),
                clause("numbers of one precision serve another", this::mixed),
                clause("round gives the nearest decimal", this::round),
                clause("digits are raised where the data need them", this::raised));
    }

    private void withDigits() {
        int before = backend.digits();
        for (int digits : new int[] {5, 40, 300}) {
            AdjustableBackend<T> other = backend.withDigits(digits);
            var gauge = new Gauge<>(other);
            assertThat(other.digits()).isEqualTo(digits);
            assertThat(gauge.epsilon()).isLessThanOrEqualTo(Reference.powerOfTen(1 - digits));
            Rational root =
                    gauge.value(other.arithmetic().sqrt(other.arithmetic().from(2)));
            gauge.assertRounded("sqrt(2)", root, gauge.reference().sqrt(Rational.of(2)), root);
        }
        assertThat(backend.digits()).isEqualTo(before);
    }

    private void mixed() {
        RealArithmetic<T> coarse = backend.withDigits(10).arithmetic();
        var fine = new Gauge<>(backend.withDigits(80));
        T third = coarse.from(Rational.of(1, 3));
        Rational expected = coarse.toRational(third).divide(Rational.of(7));
        T quotient = fine.field().divide(third, fine.field().from(7));
        fine.assertRounded("a coarse number over 7", fine.value(quotient), expected, expected);
    }

    private void round() {
        var fine = new Gauge<>(backend.withDigits(backend.digits() + 30));
        List<T> values = new ArrayList<>(fine.samples(30, 100));
        values.add(fine.field().zero());
        values.add(fine.field().from(Rational.of(3).subtract(Reference.powerOfTen(-backend.digits() - 5))));
        for (T value : values) {
            Rational nearest = Rational.of(fine.value(value).toDecimal(backend.digits()));
            assertThat(Rational.parse(backend.arithmetic().format(backend.round(value))))
                    .isEqualTo(nearest);
        }
    }

    /** Two nodes differ only beyond the last digit asked for, so γ_1 is a quarter of their gap squared. */
    private void raised() {
        Rational gap = Reference.powerOfTen(-backend.digits() - 40);
        var spectrum = Spectrum.line(Unit.EIGENVALUES, List.of(Rational.ONE, Rational.ONE.add(gap)));
        Values<T> gamma = Solver.using(backend)
                .solve(Problem.of(spectrum))
                .orElseThrow()
                .matrix()
                .gamma();
        Rational expected = gap.multiply(gap).scale(-2);
        Rational allowed = expected.multiply(Reference.powerOfTen(1 - backend.digits()));
        Gauge.assertWithin("gamma_1", gamma.exact(0), expected, allowed);
    }
}
