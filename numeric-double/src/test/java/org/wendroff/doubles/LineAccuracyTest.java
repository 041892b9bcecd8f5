package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wendroff.doubles.Inputs.SOLVER;
import static org.wendroff.doubles.Inputs.tabulate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.doubles.Inputs.Tridiagonal;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;

/** The reported bound is put to Sturm counts in integers, which have no noise of their own. */
class LineAccuracyTest {
    private static final int N = 70;

    static Stream<Arguments> spectra() {
        double[] random = new Random(1).doubles(N, -1, 1).sorted().toArray();
        return Stream.of(
                Arguments.of("random", random),
                Arguments.of("equally spaced", tabulate(N, j -> j)),
                Arguments.of("Legendre", Inputs.legendre(N).spectrum(N)),
                Arguments.of(
                        "Hermite", new Tridiagonal(new double[N], tabulate(N - 1, k -> Math.sqrt(k + 1))).spectrum(N)),
                Arguments.of("graded", tabulate(N, j -> Math.pow(10, 12.0 * j / N))),
                Arguments.of("far from 0", tabulate(N, j -> 1e6 + random[j])),
                Arguments.of("huge", tabulate(N, j -> 1e200 * random[j])),
                Arguments.of("tiny", tabulate(N, j -> 1e-200 * random[j])));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("spectra")
    void theBoundIsSmallAndNeverBelowTheTrueError(String name, double[] x) {
        var random = new Random(name.hashCode());
        for (int m : new int[] {1, N / 10, N / 2, N - 1}) {
            Problem.Line problem = Problem.of(Spectrum.line(x), Spectrum.line(Inputs.between(x, m, random)))
                    .withMember(Member.parameters(tabulate(N, j -> Math.exp(3 * random.nextGaussian()))));
            LineSolution<Double> solution = SOLVER.solve(problem).orElseThrow();
            BigDecimal bound = solution.check().orElseThrow().bound();
            Rational radius = Rational.of(bound).multiply(Rational.of(Math.max(-x[0], x[N - 1])));
            assertThat(bound).isLessThan(new BigDecimal("1e-13"));
            assertThat(encloses(solution, problem.spectrum(), radius)).isTrue();
            assertThat(encloses(solution, problem.leading().get(0), radius)).isTrue();
            assertThat(encloses(solution, problem.spectrum(), radius.scale(-12)))
                    .isFalse();
        }
    }

    private static boolean encloses(LineSolution<Double> solution, Spectrum spectrum, Rational radius) {
        int unit = -radius.exponent();
        List<Rational> beta = solution.matrix().beta().exact().stream()
                .limit(spectrum.size())
                .map(b -> b.scale(unit))
                .toList();
        List<Rational> gamma = solution.matrix().gamma().exact().stream()
                .map(g -> g.scale(2 * unit))
                .toList();
        return IntStream.range(0, spectrum.size()).allMatch(j -> {
            var x = (Rational) spectrum.points().get(j);
            return countBelow(beta, gamma, x.subtract(radius).scale(unit)) <= j
                    && countBelow(beta, gamma, x.add(radius).scale(unit)) > j;
        });
    }

    /** The negative pivots of J − x, each as a fraction that is never reduced. */
    private static int countBelow(List<Rational> beta, List<Rational> gamma, Rational x) {
        BigInteger top = BigInteger.ONE;
        BigInteger bottom = BigInteger.ZERO;
        int count = 0;
        for (int k = 0; k < beta.size(); k++) {
            Rational a = beta.get(k).subtract(x);
            Rational g = k == 0 ? Rational.ZERO : gamma.get(k - 1);
            BigInteger next = top.multiply(a.numerator().multiply(g.denominator()))
                    .subtract(bottom.multiply(g.numerator().multiply(a.denominator())));
            bottom = top.multiply(a.denominator().multiply(g.denominator()));
            top = next;
            count += top.signum() * bottom.signum() < 0 ? 1 : 0;
        }
        return count;
    }

    @Test
    void aLargeProblemMatchesItsClosedForm() {
        int n = 3000;
        Problem.Line problem =
                Problem.of(Spectrum.line(tabulate(n, j -> 2 * j)), Spectrum.line(tabulate(n - 1, j -> 2 * j + 1)));
        var expected = new Tridiagonal(
                tabulate(n, k -> n - 1),
                tabulate(n - 1, k -> Math.sqrt((k + 1) * (2.0 * n - k - 2) / (k == n - 2 ? 2 : 4))));
        Tridiagonal found = Tridiagonal.of(SOLVER.solve(problem).orElseThrow());
        assertThat(found.diagonal()).containsExactly(expected.diagonal(), within(1e-12 * 2 * n));
        assertThat(found.offDiagonal()).containsExactly(expected.offDiagonal(), within(1e-12 * 2 * n));
    }

    @Test
    void aWeightBeyondTheRangeOfDoublesIsKept() {
        Problem.Line problem = Problem.of(Spectrum.line(0, 1, 2)).withMember(Member.weights("1", "1", "1e-2000"));
        LineSolution<Double> solution = SOLVER.solve(problem).orElseThrow();
        Values<Double> gamma = solution.matrix().gamma();
        // P_2 = x (x − 1) has the squared norm 4 · 1e-2000 / 2, and P_1 has 1/4.
        assertThat(gamma.exact(1).divide(Rational.parse("8e-2000")).doubleValue())
                .isCloseTo(1, within(1e-14));
        assertThat(solution.logWeights().orElseThrow().get(2))
                .isCloseTo(-2000 * Math.log(10) - Math.log(2), within(1e-11));
        assertThatThrownBy(gamma::toDoubles)
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("e-200");
        assertThatThrownBy(() -> Ejml.sparse(solution.matrix())).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void valuesThatCollideInDoublesAreUndecided() {
        Problem.Line problem = Problem.of(Spectrum.line("0", "1", "2"), Spectrum.line("1." + "0".repeat(40) + "1"));
        assertThat(SOLVER.solve(problem))
                .isInstanceOfSatisfying(
                        Outcome.Undecided.class,
                        undecided -> assertThat(undecided.digits()).isGreaterThan(41));
    }

    @Test
    void thePapersMethodFailsItsCheckOnItsLargeExample() {
        Problem.Line problem =
                Problem.of(Spectrum.line(tabulate(60, j -> 2 * j + 1)), Spectrum.line(tabulate(35, k -> 2 * k + 2)));
        assertThat(SOLVER.withMethod(Method.PAPER).solve(problem).failure().orElseThrow())
                .contains("failed its check");
    }

    @Test
    void theZerosOfEachPolynomialAreTheSpectrumOfItsBlock() {
        LineSolution<Double> solution =
                SOLVER.solve(Inputs.legendre(9).problem(4)).orElseThrow();
        for (int k = 1; k <= 9; k++) {
            assertThat(solution.zeros().get(k).toDoubles())
                    .containsExactly(Tridiagonal.of(solution).spectrum(k), within(1e-14));
        }
        assertThat(Inputs.eigenvalues(Ejml.dense(solution.matrix())))
                .containsExactly(Inputs.legendre(9).spectrum(9), within(1e-14));
        assertThat(Ejml.sparse(solution.matrix()).get(4, 3))
                .isEqualTo(Ejml.dense(solution.matrix()).get(3, 4))
                .isPositive();
    }
}
