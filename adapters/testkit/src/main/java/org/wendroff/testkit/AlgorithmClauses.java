package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.testkit.Clauses.clause;
import static org.wendroff.testkit.Examples.fractions;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Values;
import org.wendroff.rule.Measure;
import org.wendroff.rule.Rule;
import org.wendroff.rule.RuleProblem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/** The solver's other algorithms, which real arithmetic gets for nothing and leans on in other ways. */
record AlgorithmClauses<T>(Gauge<T> gauge) implements Clauses {
    /** The member (1, 1, 3, 1) of the paper's example. */
    private static final Model.Jacobi MEMBER =
            new Model.Jacobi(fractions("11/4", "9/4", "11/4", "9/4"), fractions("15/16", "1", "7/16"));

    @Override
    public DynamicContainer group() {
        return Clauses.group(
                "other algorithms",
                clause("the spectra of a Jacobi matrix solve back to it", this::jacobi),
                clause("the spectra of a CMV matrix solve back to it", this::cmv),
                clause("spectra near 1e200 and 1e-200 solve", this::scaled),
                clause("a tolerance repairs a near miss", this::tolerance),
                clause("several leading spectra solve", this::blocks),
                clause("the member nearest to a member is that member", this::fit),
                clause("moments and a table give their quadrature rules", this::rules));
    }

    private void jacobi() {
        var model = new Model.Jacobi(fractions("1/3", "-1", "1/2", "0", "2/7"), fractions("1", "2/3", "3/2", "1"));
        Problem.Line problem = gauge.solver().spectra(model, 2).problem();
        JacobiMatrix<T> matrix = gauge.solver().solve(problem).orElseThrow().matrix();
        gauge.assertResult("beta", matrix.beta(), model.beta(), roundedSpectra());
        gauge.assertResult("gamma", matrix.gamma(), model.gamma(), roundedSpectra());
    }

    private void cmv() {
        List<Rational> re = fractions("1/3", "-1/5", "0", "1/2");
        List<Rational> im = fractions("1/4", "1/7", "-2/5", "0");
        Model.Cmv model = Model.Cmv.of(
                IntStream.range(0, 4)
                        .mapToObj(k -> new Complex<>(re.get(k), im.get(k)))
                        .toList(),
                new Complex<>(Rational.of(3, 5), Rational.of(4, 5)));
        Problem.Circle problem = gauge.solver().spectra(model, 2).problem();
        ComplexValues<T> alpha =
                gauge.solver().solve(problem).orElseThrow().matrix().alpha();
        gauge.assertResult("Re alpha", alpha.re(), re, roundedSpectra());
        gauge.assertResult("Im alpha", alpha.im(), im, roundedSpectra());
    }

    /** The spectra pass through decimals of the backend's length, which is an error in the data. */
    private Rational roundedSpectra() {
        return gauge.accuracy();
    }

    /** Here γ is beyond the range of doubles. */
    private void scaled() {
        for (int exponent : new int[] {200, -200}) {
            String e = "e" + exponent;
            Problem.Line problem =
                    Problem.of(Spectrum.line("1" + e, "2" + e, "3" + e, "4" + e), Spectrum.line("1.5" + e, "3.5" + e));
            Values<T> gamma =
                    gauge.solver().solve(problem).orElseThrow().matrix().gamma();
            Rational expected = Reference.powerOfTen(2 * exponent);
            Gauge.assertWithin(
                    "gamma_1", gamma.exact(0), expected, gauge.accuracy().multiply(expected));
        }
    }

    private void tolerance() {
        Problem.Line problem = Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line("3.01", "3.6"))
                .withTolerance(Tolerance.parse("0.1"));
        LineSolution<T> solution = gauge.solver().solve(problem).orElseThrow();
        assertThat(solution.check()).isPresent();
        assertThat(solution.analysis().moved().orElseThrow()).isBetween(new BigDecimal("0.005"), new BigDecimal("0.1"));
    }

    /** P_1 = x − 5/2 and P_2 = (x − 1/2)(x − 7/2) fix the first three coefficients. */
    private void blocks() {
        Problem.Line problem = Problem.of(Spectrum.line(0, 1, 2, 3, 4, 5), Spectrum.line(2.5), Spectrum.line(0.5, 3.5));
        JacobiMatrix<T> matrix = gauge.solver().solve(problem).orElseThrow().matrix();
        Gauge.assertWithin("beta_0", matrix.beta().exact(0), Rational.of(5, 2), gauge.accuracy());
        Gauge.assertWithin("beta_1", matrix.beta().exact(1), Rational.of(3, 2), gauge.accuracy());
        Gauge.assertWithin("gamma_1", matrix.gamma().exact(0), Rational.of(2), gauge.accuracy());
    }

    /** Simpson's rule from its moments, and the first coefficients of equal weights on 0 … 4. */
    private void rules() {
        Measure moments = Measure.Moments.of(fractions("1", "1/2", "1/3", "1/4"), false);
        Rule<T> simpson = gauge.solver()
                .rule(RuleProblem.of(moments, 3).withFixed(Rational.ZERO, Rational.ONE))
                .orElseThrow();
        gauge.assertResult("nodes", simpson.nodes(), fractions("0", "1/2", "1"), Rational.ZERO);
        gauge.assertResult("weights", simpson.weights(), fractions("1/6", "2/3", "1/6"), Rational.ZERO);
        Measure table = Measure.Discrete.ofSamples(List.copyOf(fractions("3", "1", "4", "0", "2")), false);
        Rule<T> gauss = gauge.solver().rule(RuleProblem.of(table, 3)).orElseThrow();
        gauge.assertResult("gamma", gauss.jacobi().orElseThrow().gamma(), fractions("2", "7/5"), Rational.ZERO);
    }

    /** A minimum is located to half the digits. */
    private void fit() {
        JacobiMatrix<T> matrix = gauge.solver()
                .solve(Examples.LINE.withMember(new Member.Nearest(MEMBER)))
                .orElseThrow()
                .matrix();
        Rational located = gauge.reference().sqrt(gauge.accuracy());
        gauge.assertResult("beta", matrix.beta(), MEMBER.beta(), located);
        gauge.assertResult("gamma", matrix.gamma(), MEMBER.gamma(), located);
    }
}
