package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.testkit.Clauses.clause;
import static org.wendroff.testkit.Examples.rationals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;

/** Whole solves on the line. Each names its member, because the default of a symbolic backend holds symbols. */
record LineClauses<T>(Gauge<T> gauge) implements Clauses {
    @Override
    public DynamicContainer group() {
        return Clauses.group(
                "line",
                clause("the paper's n = 4 example solves by either method", this::small),
                clause("the paper's n = 60 example solves", this::large),
                clause("interlacing integers give their closed form", this::determined),
                clause("shared points solve", this::shared),
                clause("a member's weights lead back to it", this::roundTrip),
                clause("an empty band is no solution", this::emptyBand));
    }

    private LineSolution<T> solve(Problem.Line problem) {
        return gauge.solver().withoutSizeLimits().solve(problem).orElseThrow();
    }

    private void small() {
        for (Method method : Method.values()) {
            LineSolution<T> solution = gauge.solver()
                    .withMethod(method)
                    .solve(Examples.LINE.withMember(Member.parameters(1, 1, 3, 1)))
                    .orElseThrow();
            assertThat(solution.check()).isPresent();
            gauge.assertResult("beta", solution.matrix().beta(), "11/4", "9/4", "11/4", "9/4");
            gauge.assertResult("gamma", solution.matrix().gamma(), "15/16", "1", "7/16");
            gauge.assertResult("the weights", solution.paperWeights(), "2/3", "2/3", "2", "14/15");
            gauge.assertResult("P_3", solution.polynomials().get(3), "-187/16", "18", "-31/4", "1");
        }
    }

    /** Every circuit has the first 35 nodes, and one of the other 25. */
    private void large() {
        int n = 60;
        int m = 35;
        List<Rational> weights = new ArrayList<>(Collections.nCopies(n, Rational.ZERO));
        for (int last = m; last < n; last++) {
            int[] support =
                    IntStream.concat(IntStream.range(0, m), IntStream.of(last)).toArray();
            for (int j : support) {
                BigInteger product = IntStream.concat(
                                IntStream.range(0, m).map(k -> 2 * (j - k) - 1),
                                Arrays.stream(support).filter(i -> i != j).map(i -> 2 * (j - i)))
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ONE, BigInteger::multiply);
                weights.set(j, weights.get(j).add(Rational.of(BigInteger.ONE, product.abs())));
            }
        }
        Reference reference = gauge.reference();
        Model.Jacobi expected = reference.stieltjes(rationals(n, j -> Rational.of(2L * j + 1)), weights);
        assertMatrix(solve(Examples.oddAndEven(n, m)).matrix(), expected, reference.error());
    }

    private void determined() {
        long n = 25;
        var expected = new Model.Jacobi(
                rationals(25, k -> Rational.of(n)),
                rationals(24, k -> Rational.of((k + 1) * (2 * n - k - 2), k == n - 2 ? 2 : 4)));
        assertMatrix(solve(Examples.oddAndEven(25, 24)).matrix(), expected, Rational.ZERO);
    }

    /** The Krawtchouk polynomials of degrees 5 and 2 share both zeros of the second. */
    private void shared() {
        LineSolution<T> solution = solve(Problem.of(Spectrum.line(-2, -1, 0, 1, 2), Spectrum.line(-1, 1))
                .withMember(Member.weights(1, 4, 6, 4, 1)));
        assertThat(solution.analysis().family().orElseThrow().cone().shared()).containsExactly(1, 3);
        gauge.assertResult("beta", solution.matrix().beta(), "0", "0", "0", "0", "0");
        gauge.assertResult("gamma", solution.matrix().gamma(), "1", "3/2", "3/2", "1");
    }

    private void roundTrip() {
        Problem.Line problem = Problem.of(Spectrum.line(0, 1, 2, 3, 4, 5, 6), Spectrum.line(0.5, 2, 4.5));
        LineSolution<T> first = solve(problem.withMember(Member.parameters(1, 2, 3, 0.5, 4, 1, 5)));
        List<Rational> weights = rationals(7, first.weights()::exact);
        Reference reference = gauge.reference();
        Model.Jacobi expected = reference.stieltjes(rationals(7, Rational::of), weights);
        assertMatrix(first.matrix(), expected, reference.error());
        assertMatrix(solve(problem.withMember(new Member.Weights(weights))).matrix(), expected, reference.error());
    }

    private void emptyBand() {
        assertThat(gauge.solver().solve(Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line("3.4", "3.6"))))
                .isInstanceOf(Outcome.NoSolution.class);
    }

    private void assertMatrix(JacobiMatrix<T> actual, Model.Jacobi expected, Rational referenceError) {
        gauge.assertResult("beta", actual.beta(), expected.beta(), referenceError);
        gauge.assertResult("gamma", actual.gamma(), expected.gamma(), referenceError);
    }
}
