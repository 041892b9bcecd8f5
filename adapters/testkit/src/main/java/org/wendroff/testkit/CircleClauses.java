package org.wendroff.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.testkit.Clauses.clause;
import static org.wendroff.testkit.Examples.rationals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/** Whole solves on the circle, which need real arithmetic. */
record CircleClauses<T>(Gauge<T> gauge) implements Clauses {
    @Override
    public DynamicContainer group() {
        return Clauses.group(
                "circle",
                clause("the paper's n = 3 example solves by either method", this::small),
                clause("roots of unity with shared points solve", this::shared),
                clause("a member's weights lead back to it on the circle", this::roundTrip));
    }

    private void small() {
        Reference reference = gauge.reference();
        Rational root = reference.sqrt(Rational.of(3));
        List<Rational> alpha = List.of(Rational.ZERO, Rational.ONE.subtract(root));
        List<Rational> rho = List.of(Rational.ONE, reference.sqrt(root.scale(1).subtract(Rational.of(3))));
        for (Method method : Method.values()) {
            CircleSolution<T> solution =
                    gauge.solver().withMethod(method).solve(Examples.CIRCLE).orElseThrow();
            CmvMatrix<T> matrix = solution.matrix();
            assertThat(solution.check()).isPresent();
            gauge.assertResult("Re alpha", matrix.alpha().re(), alpha, reference.error());
            gauge.assertResult("Im alpha", matrix.alpha().im(), "0", "0");
            gauge.assertResult("rho", matrix.rho(), rho, reference.error());
            gauge.assertResult("Re b_3", matrix.boundary().re(), "0");
            gauge.assertResult("Im b_3", matrix.boundary().im(), "1");
            gauge.assertResult(
                    "Re b_2", solution.leadingMatrices().get(0).boundary().re(), "1");
        }
    }

    /** Equal weights on the roots of unity have Φ_k = z^k. */
    private void shared() {
        int n = 24;
        Problem.Circle problem = Problem.of(rootsOfUnity(n), rootsOfUnity(9))
                .withMember(new Member.Weights(Collections.nCopies(n, Rational.ONE)));
        CircleSolution<T> solution = gauge.solver().solve(problem).orElseThrow();
        assertThat(solution.analysis().family().orElseThrow().cone().shared()).hasSize(3);
        List<Rational> zeros = Collections.nCopies(n - 1, Rational.ZERO);
        gauge.assertResult("Re alpha", solution.matrix().alpha().re(), zeros, Rational.ZERO);
        gauge.assertResult("Im alpha", solution.matrix().alpha().im(), zeros, Rational.ZERO);
    }

    private static Spectrum.Circle rootsOfUnity(int n) {
        return Spectrum.circle(Unit.TURNS, rationals(n, j -> Rational.of(j, n)));
    }

    private void roundTrip() {
        Problem.Circle problem = Problem.of(Spectrum.circle(0.5, 1, 2, 3, 4.5, 5, 6), Spectrum.circle(0.25, 2.5, 4));
        CircleSolution<T> first = gauge.solver()
                .solve(problem.withMember(Member.parameters(1, 2, 3, 0.5, 4, 1, 5)))
                .orElseThrow();
        ComplexValues<T> again = gauge.solver()
                .solve(problem.withMember(new Member.Weights(rationals(7, first.weights()::exact))))
                .orElseThrow()
                .matrix()
                .alpha();
        ComplexValues<T> alpha = first.matrix().alpha();
        gauge.assertResult("Re alpha", again.re(), rationals(6, alpha.re()::exact), Rational.ZERO);
        gauge.assertResult("Im alpha", again.im(), rationals(6, alpha.im()::exact), Rational.ZERO);
    }
}
