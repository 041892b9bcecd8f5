package org.wendroff.apfloat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.apfloat.Digits.assertDigits;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.ExactBackend;
import org.wendroff.Solver;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.rule.Measure;
import org.wendroff.rule.Rule;
import org.wendroff.rule.RuleProblem;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Rules at many digits, against fractions. */
class RuleDigitsTest {
    private static final Solver<Rational> EXACT = Solver.using(ExactBackend.create());

    private static void assertHasTheExactMatrix(RuleProblem problem) {
        JacobiMatrix<Rational> exact =
                EXACT.rule(problem).orElseThrow().jacobi().orElseThrow();
        JacobiMatrix<Apfloat> rounded =
                Digits.solver(30).rule(problem).orElseThrow().jacobi().orElseThrow();
        assertDigits(rounded.beta(), exact.beta(), 30);
        assertDigits(rounded.gamma(), exact.gamma(), 30);
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 15})
    void kronrodsRuleIntegratesToAHundredDigits(int n) {
        Rule<Apfloat> rule = Digits.solver(100)
                .rule(RuleProblem.of(new Measure.Classical("legendre"), n).withKronrod())
                .orElseThrow();
        List<Rational> nodes = rule.nodes().exact();
        List<Rational> terms = rule.weights().exact();
        for (int k = 0; k <= 3 * n + 2; k++) {
            Rational miss = terms.stream().reduce(Rational.of(k % 2 == 0 ? -2 : 0, k + 1), Rational::add);
            assertThat(miss.abs()).isLessThan(Rational.parse("1e-99"));
            List<Rational> before = terms;
            terms = IntStream.range(0, nodes.size())
                    .mapToObj(j -> before.get(j).multiply(nodes.get(j)))
                    .toList();
        }
    }

    /** Γ(1/3), from mpmath. */
    @Test
    void aMassHasAllItsDigits() {
        Rule<Apfloat> rule = Digits.solver(40)
                .rule(RuleProblem.of(new Measure.Classical("laguerre(-2/3)"), 1))
                .orElseThrow();
        assertDigits(
                rule.weights(), List.of(Rational.parse("2.67893853470774763365569294097467764412868937795730")), 40);
    }

    @Test
    void theMomentsOfTheUnitIntervalGiveTheShiftedLegendreCoefficients() {
        List<Rational> moments =
                IntStream.rangeClosed(1, 40).mapToObj(k -> Rational.of(1, k)).toList();
        RuleProblem problem = RuleProblem.of(Measure.Moments.of(moments, false), 20);
        Rule<Rational> rule = EXACT.rule(problem).orElseThrow();
        assertThat(rule.jacobi().orElseThrow().beta()).hasSize(20).containsOnly(Rational.of(1, 2));
        assertThat(rule.jacobi().orElseThrow().gamma())
                .containsExactlyElementsOf(IntStream.range(1, 20)
                        .mapToObj(k -> Rational.of(k * k, 16 * k * k - 4))
                        .toList());
        assertThat(rule.hasNodes()).isFalse();
        assertHasTheExactMatrix(problem);
    }

    @Test
    void roundedMomentsAreTakenAsTyped() {
        List<Rational> moments = IntStream.rangeClosed(1, 24)
                .mapToObj(k -> Rational.of(Rational.of(1, k).toDecimal(16)))
                .toList();
        assertHasTheExactMatrix(RuleProblem.of(Measure.Moments.of(moments, false), 12));
    }

    /** Exact arithmetic goes by the table's moments, and rounding arithmetic by the sweep. */
    @ParameterizedTest
    @ValueSource(ints = {12, 500})
    void aTableHasTheCoefficientsOfItsMoments(int points) {
        var random = new Random(points);
        List<Real> nodes = List.copyOf(Digits.hundredths(random, points, -300, 500));
        List<Real> weights = List.copyOf(Digits.hundredths(random, points, 0, 100));
        RuleProblem problem = RuleProblem.of(new Measure.Discrete(nodes, weights, false), 6);
        assertHasTheExactMatrix(problem);
        assertHasTheExactMatrix(problem.withFixed(Rational.of(-3), Rational.of(5)));
    }
}
