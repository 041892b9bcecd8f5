package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.doubles.Inputs.SOLVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.ExactBackend;
import org.wendroff.Solver;
import org.wendroff.doubles.Inputs.Tridiagonal;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

class SeveralBlocksTest {
    private static final Solver<Rational> EXACT = Solver.using(ExactBackend.create());

    @ParameterizedTest
    @CsvSource({"12, 2 5, 0.1", "60, 5 12 25, 0.1", "200, 10 30 80, 0.01"})
    void recoversTheSpectraOfAKnownMatrix(int n, String orders, double noise) {
        int[] m = Arrays.stream(orders.split(" ")).mapToInt(Integer::parseInt).toArray();
        Problem.Line problem = Inputs.disordered(n, noise, new Random(n)).problem(m);
        LineSolution<Double> solution = SOLVER.solve(problem).orElseThrow();
        assertThat(Tridiagonal.of(solution).miss(problem)).isLessThan(1e-11);
        assertThat(solution.analysis().dimension())
                .isEqualTo(n - 1 - Arrays.stream(m).sum());
    }

    @Test
    void recoversTheSpectraOfAKnownCmvMatrix() {
        var random = new Random(60);
        Model.Cmv known = Inputs.cmv(
                random.doubles(59, -0.1, 0.1).toArray(),
                random.doubles(59, -0.1, 0.1).toArray());
        Problem.Circle problem = SOLVER.spectra(known, 5, 12, 25)
                .problem()
                .withMember(new Member.Default())
                .withTolerance(Tolerance.NONE);
        assertThat(Unitary.miss(SOLVER.solve(problem).orElseThrow(), problem)).isLessThan(1e-11);
    }

    @Test
    void overdeterminedDataNeedsATolerance() {
        Problem.Line problem = Inputs.disordered(60, 0.1, new Random(3)).problem(20, 30, 45);
        assertThat(SOLVER.solve(problem).failure().orElseThrow()).contains("the tolerance auto");
        assertThat(Tridiagonal.of(SOLVER.solve(problem.withTolerance(Tolerance.AUTO))
                                .orElseThrow())
                        .miss(problem))
                .isLessThan(1e-12);
    }

    @Test
    void interlacingIsNotEnough() {
        Function<String, Problem.Line> withFirst =
                y -> Problem.of(Spectrum.line(0, 2, 4, 6), Spectrum.line(1, 3, 5), Spectrum.line(y));
        assertThat(EXACT.solve(withFirst.apply("3")).orElseThrow())
                .hasToString("beta [3, 3, 3, 3], gamma [3/2, 5/2, 6]");
        for (Solver<?> solver : List.of(EXACT, SOLVER)) {
            assertThat(solver.solve(withFirst.apply("5/2")))
                    .isInstanceOfSatisfying(
                            Outcome.NoSolution.class, none -> assertProves(withFirst.apply("5/2"), none));
        }
    }

    @Test
    @Tag("slow")
    void noVerdictContradictsTheExactOne() {
        var random = new Random(51);
        Map<String, Integer> seen = new TreeMap<>();
        for (int trial = 0; trial < 400; trial++) {
            var problem = (Problem.Line) smallProblem(random, Unit.EIGENVALUES, 3, 1);
            Outcome<LineSolution<Rational>> exact = EXACT.solve(problem);
            Outcome<LineSolution<Double>> rounded = SOLVER.solve(problem);
            assertThat(exact).isNotInstanceOf(Outcome.Undecided.class);
            assertThat(rounded).as("%s", problem).isInstanceOfAny(exact.getClass(), Outcome.Undecided.class);
            for (Outcome<?> outcome : List.of(exact, rounded)) {
                if (outcome instanceof Outcome.NoSolution<?> none) {
                    assertProves(problem, none);
                }
            }
            if (rounded.failure().isEmpty()) {
                assertThat(Tridiagonal.of(rounded.orElseThrow()).miss(problem)).isLessThan(1e-11);
                assertThat(rounded.orElseThrow().analysis().dimension())
                        .isEqualTo(exact.orElseThrow().analysis().dimension());
            }
            seen.merge(rounded.getClass().getSimpleName(), 1, Integer::sum);
        }
        assertThat(seen.get("Solved")).isGreaterThan(50);
        assertThat(seen.get("NoSolution")).isGreaterThan(50);
        assertThat(seen.getOrDefault("Undecided", 0)).isLessThan(20);
    }

    /** Spectra that interlace in pairs, on a grid coarse enough for shared points and for ties. */
    private static Problem smallProblem(Random random, Unit unit, int middle, int smallest) {
        while (true) {
            List<Spectrum> blocks = IntStream.of(
                            random.nextInt(6, 9), middle + random.nextInt(2), smallest + random.nextInt(2))
                    .mapToObj(size -> Spectrum.of(
                            unit,
                            random.ints(0, 25)
                                    .distinct()
                                    .limit(size)
                                    .mapToObj(i -> Rational.of(i, unit.isAngle() ? 4 : 1))
                                    .toList()))
                    .toList();
            if (IntStream.range(0, 3)
                    .allMatch(i -> Cone.obstruction(blocks.get(i / 2), blocks.get(Math.min(i + 1, 2)))
                            .isEmpty())) {
                return Problem.of(blocks.get(0), blocks.subList(1, 3));
            }
        }
    }

    /** Positive weights would make Σ ω_j Σ_i r_i(x_j) P_i(x_j) both zero and positive. */
    private static void assertProves(Problem problem, Outcome.NoSolution<?> none) {
        List<List<Rational>> r = none.certificate().orElseThrow().blocks();
        List<Integer> signs = new ArrayList<>();
        for (Real node : problem.spectrum().points()) {
            var x = (Rational) node;
            Rational sum = Rational.ZERO;
            for (int i = 0; i < r.size(); i++) {
                assertThat(r.get(i))
                        .hasSizeLessThanOrEqualTo(problem.leading().get(i).size());
                Rational term = problem.leading().get(i).points().stream()
                        .map(y -> x.subtract((Rational) y))
                        .reduce(Rational.ONE, Rational::multiply);
                for (Rational coefficient : r.get(i)) {
                    sum = sum.add(coefficient.multiply(term));
                    term = term.multiply(x);
                }
            }
            signs.add(sum.signum());
        }
        assertThat(signs).contains(1).doesNotContain(-1);
    }

    @Test
    @Tag("slow")
    void theCircleGivesAMatrixOrACertificate() {
        var random = new Random(52);
        int certificates = 0;
        for (int trial = 0; trial < 100; trial++) {
            Problem problem = smallProblem(random, Unit.RADIANS, 4, 2);
            Outcome<CircleSolution<Double>> outcome = SOLVER.solve((Problem.Circle) problem);
            if (outcome instanceof Outcome.NoSolution<?> none) {
                certificates++;
                List<List<Rational>> multipliers =
                        none.certificate().orElseThrow().blocks();
                assertThat(problem.spectrum().points())
                        .map(x -> IntStream.range(0, 2)
                                .mapToDouble(i -> combination(
                                        multipliers.get(i), problem.leading().get(i), x.doubleValue()))
                                .sum())
                        .allMatch(sum -> sum >= 0)
                        .anyMatch(sum -> sum > 0);
            } else if (outcome.failure().isEmpty()) {
                assertThat(Unitary.miss(outcome.orElseThrow(), problem)).isLessThan(1e-11);
            }
        }
        assertThat(certificates).isBetween(10, 90);
    }

    /** Σ_k c_k S(x)² / (d(x, y_k) d(x, y_{k+1})), which is 0 at a shared point. */
    private static double combination(List<Rational> multipliers, Spectrum leading, double x) {
        double[] d = leading.points().stream()
                .mapToDouble(y -> Math.sin((x - y.doubleValue()) / 2))
                .toArray();
        double square = Arrays.stream(d).reduce(1, (a, b) -> a * b * b);
        return square == 0
                ? 0
                : IntStream.range(0, d.length - 1)
                        .mapToDouble(k -> multipliers.get(k).doubleValue() * square / (d[k] * d[k + 1]))
                        .sum();
    }

    @Test
    void samplesAndTheirWeightsMeetEveryBlock() {
        Problem.Line problem = Inputs.disordered(12, 0.1, new Random(5)).problem(2, 5);
        LineSolution<Double> sample =
                SOLVER.solve(problem.withMember(new Member.Sample(9, 0))).orElseThrow();
        Tridiagonal again = Tridiagonal.of(
                SOLVER.solve(problem.withMember(Member.weights(sample.weights().toDoubles())))
                        .orElseThrow());
        assertThat(again.miss(problem)).isLessThan(1e-11);
        assertThat(again.distanceTo(Tridiagonal.of(sample))).isLessThan(1e-10);
        assertThat(again.distanceTo(Tridiagonal.of(SOLVER.solve(problem).orElseThrow())))
                .isGreaterThan(0.01);
    }
}
