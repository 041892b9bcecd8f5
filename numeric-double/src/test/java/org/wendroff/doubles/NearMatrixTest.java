package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wendroff.doubles.Inputs.SOLVER;
import static org.wendroff.doubles.Inputs.tabulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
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
import org.wendroff.result.Solution;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Spectra that no matrix has exactly, and one has within the tolerance. */
class NearMatrixTest {
    private static final Solver<Rational> EXACT = Solver.using(ExactBackend.create());
    /** The property {@code near.matrices} sets another count, and lets the order go up to 100. */
    private static final int MATRICES = Integer.getInteger("near.matrices", 24);

    private static final int LARGEST_ORDER = MATRICES > 24 ? 100 : 50;

    static IntStream seeds() {
        return IntStream.range(0, MATRICES);
    }

    /** Strong and weak disorder, an offset, and Lanczos runs that do and do not keep their vectors orthogonal. */
    private static Tridiagonal matrix(int kind, int n, Random random) {
        return switch (kind) {
            case 0 ->
                new Tridiagonal(
                        random.doubles(n, -1, 1).toArray(),
                        random.doubles(n - 1, 0.1, 1).toArray());
            case 1 -> Inputs.disordered(n, 0.1, random);
            case 2 ->
                new Tridiagonal(
                        random.doubles(n, 9995, 10005).toArray(),
                        random.doubles(n - 1, 0.2, 3).toArray());
            case 3 -> Inputs.legendre(n);
            default -> lanczos(n, kind == 4, random);
        };
    }

    /** On Strakoš's spectrum, whose large eigenvalues converge within a few steps. */
    private static Tridiagonal lanczos(int steps, boolean reorthogonalises, Random random) {
        int size = steps + random.nextInt(60);
        double decay = random.nextDouble(0.8, 0.98);
        double[] lambda = tabulate(size, i -> 0.1 + 99.9 * i / (size - 1) * Math.pow(decay, size - 1 - i));
        List<double[]> basis = new ArrayList<>();
        double[] diagonal = new double[steps];
        double[] norms = new double[steps];
        double[] w = tabulate(size, i -> random.nextGaussian());
        for (int k = 0; k < steps; k++) {
            double[] direction = w;
            double norm = Math.sqrt(dot(w, w));
            double[] q = tabulate(size, i -> direction[i] / norm);
            basis.add(q);
            w = tabulate(size, i -> lambda[i] * q[i]);
            norms[k] = norm;
            diagonal[k] = dot(w, q);
            for (int pass = 0; pass < (reorthogonalises ? 2 : 1); pass++) {
                for (double[] earlier : basis.subList(reorthogonalises ? 0 : Math.max(0, k - 1), k + 1)) {
                    double[] rest = w;
                    double part = dot(rest, earlier);
                    w = tabulate(size, i -> rest[i] - part * earlier[i]);
                }
            }
        }
        return new Tridiagonal(diagonal, Arrays.copyOfRange(norms, 1, steps));
    }

    private static double dot(double[] a, double[] b) {
        return Arrays.stream(tabulate(a.length, i -> a[i] * b[i])).sum();
    }

    private static double moved(Solution<?> solution) {
        return solution.analysis().moved().orElseThrow().doubleValue();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("slow")
    void theComputedSpectraOfAnyMatrixSolveWithAuto(int seed) {
        assertSolvesWithAuto(seed, LARGEST_ORDER);
    }

    /** Here Newton's method stalls at ten times the tolerance, which the check would pass. */
    @Test
    void aStalledRefinementIsPressedIntoTheTolerance() {
        assertSolvesWithAuto(119, 100);
    }

    private static void assertSolvesWithAuto(int seed, int largestOrder) {
        var random = new Random(1000L * seed + 7);
        int n = 6 + random.nextInt(largestOrder - 5);
        Problem.Line problem = matrix(seed % 6, n, random)
                .problem(random.ints(1, n)
                        .distinct()
                        .limit(2 + random.nextInt(2))
                        .toArray());
        double scale = problem.spectrum().points().stream()
                .mapToDouble(x -> Math.abs(x.doubleValue()))
                .max()
                .orElseThrow();
        double auto = 4 * Math.max(n, 16) * Math.ulp(1.0) * scale;
        LineSolution<Double> solution =
                SOLVER.solve(problem.withTolerance(Tolerance.AUTO)).orElseThrow();
        assertThat(moved(solution)).isLessThanOrEqualTo(1.00001 * auto);
        // The dense eigensolver that measures it rounds too.
        assertThat(Tridiagonal.of(solution).miss(problem)).isLessThan(1.5 * auto);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "1e-10", "1e-6", "1e-3", "1e-2", "0.5", "1%"})
    @Tag("slow")
    void aLargerToleranceDoesNoWorse(String tolerance) {
        Problem.Line problem = lanczos(48, true, new Random(48)).problem(10, 20);
        LineSolution<Double> solution =
                SOLVER.solve(problem.withTolerance(Tolerance.parse(tolerance))).orElseThrow();
        assertThat(Tridiagonal.of(solution).miss(problem)).isLessThan(moved(solution) + 1e-12);
    }

    private static Spectrum.Line measured(double[] values, double error, Random random) {
        return Spectrum.line(tabulate(values.length, j -> values[j] * (1 + error * random.nextDouble(-1, 1))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void measuredSpectraAreMetWithinTheirError(int seed) {
        var random = new Random(seed);
        Tridiagonal known = new Tridiagonal(
                random.doubles(12, 3, 5).toArray(), random.doubles(11, 0.5, 1).toArray());
        Problem.Line problem = Problem.of(
                        measured(known.spectrum(12), 0.01, random),
                        measured(known.spectrum(11), 0.01, random),
                        measured(known.spectrum(8), 0.01, random))
                .withTolerance(Tolerance.parse("1%"));
        Tridiagonal found = Tridiagonal.of(SOLVER.solve(problem).orElseThrow());
        for (Spectrum spectrum : List.of(
                problem.spectrum(), problem.leading().get(0), problem.leading().get(1))) {
            double[] eigenvalues = found.spectrum(spectrum.size());
            for (int j = 0; j < eigenvalues.length; j++) {
                assertThat(eigenvalues[j] / spectrum.points().get(j).doubleValue())
                        .isBetween(0.99, 1.01);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aLocalisedCmvMatrixSolvesWithAuto(int seed) {
        var random = new Random(seed);
        Model.Cmv known = Inputs.cmv(
                random.doubles(49, -0.7, 0.7).toArray(),
                random.doubles(49, -0.7, 0.7).toArray());
        Problem.Circle problem = SOLVER.spectra(known, 22, 41)
                .problem()
                .withMember(new Member.Default())
                .withTolerance(Tolerance.AUTO);
        assertThat(Unitary.miss(SOLVER.solve(problem).orElseThrow(), problem)).isLessThan(1e-13);
    }

    @Test
    void noValueMovesPastTheTolerance() {
        Problem.Line problem =
                Problem.of(Spectrum.line(0, 2, 4, 6), Spectrum.line(1, 3, 5), Spectrum.line("3.0000000000001"));
        for (Solver<?> solver : List.of(SOLVER, EXACT)) {
            assertThat(solver.solve(problem.withTolerance(Tolerance.parse("1e-30")))
                            .failure())
                    .isPresent();
            assertThat(moved(solver.solve(problem.withTolerance(Tolerance.parse("1e-13")))
                            .orElseThrow()))
                    .isBetween(1e-14, 1e-13);
        }
    }

    @Test
    void aToleranceBelowRoundingSolvesWhatNoneSolves() {
        Problem.Line problem = Problem.of(Spectrum.line(0, 2, 4, 6), Spectrum.line(1, 3, 5), Spectrum.line(3));
        assertThat(moved(SOLVER.solve(problem.withTolerance(Tolerance.parse("1e-30")))
                        .orElseThrow()))
                .isZero();
    }

    @Test
    void exactArithmeticFindsTheSimplestMatrixNearby() {
        Problem.Line problem = Problem.of(Spectrum.line(0, 2, 4), Spectrum.line(1, 3), Spectrum.line("2.000001"))
                .withTolerance(Tolerance.parse("0.01"));
        LineSolution<Rational> solution = EXACT.solve(problem).orElseThrow();
        assertThat(solution).hasToString("beta [2, 2, 2], gamma [1, 3]");
        assertThat(moved(solution)).isBetween(1e-6, 2e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void threeMeasuredSpectraGiveWayTogether(int seed) {
        var random = new Random(seed);
        Tridiagonal known = new Tridiagonal(
                random.doubles(14, 3, 5).toArray(), random.doubles(13, 0.5, 1).toArray());
        Function<Tridiagonal, double[]> trailing = matrix -> new Tridiagonal(
                        Arrays.copyOfRange(matrix.diagonal(), 6, 14), Arrays.copyOfRange(matrix.offDiagonal(), 6, 13))
                .spectrum(8);
        List<Real> third = measured(trailing.apply(known), 0.01, random).points();
        Problem.Line problem = Problem.of(
                        measured(known.spectrum(14), 0.01, random), measured(known.spectrum(5), 0.01, random))
                .withMember(new Member.Trailing(third));
        assertThat(SOLVER.solve(problem)).isInstanceOf(Outcome.NoSolution.class);
        double[] found = trailing.apply(Tridiagonal.of(
                SOLVER.solve(problem.withTolerance(Tolerance.parse("1%"))).orElseThrow()));
        assertThat(tabulate(8, j -> Math.abs(found[j] / third.get(j).doubleValue() - 1)))
                .satisfies(errors ->
                        assertThat(Arrays.stream(errors).max().orElseThrow()).isLessThanOrEqualTo(0.01 + 1e-12));
    }

    @Test
    void aTrailingSpectrumOnTheCircleMovesToo() {
        Problem.Circle problem = Problem.of(Spectrum.circle("1", "2", "3", "4"), Spectrum.circle("1.5", "3.5"))
                .withMember(Member.trailing("3.001", "5"));
        assertThat(SOLVER.solve(problem).failure().orElseThrow()).contains("try the tolerance 0.002");
        CircleSolution<Double> solution =
                SOLVER.solve(problem.withTolerance(Tolerance.parse("0.01"))).orElseThrow();
        assertThat(solution.trailing().get(0)).isBetween(2.991, 3.0);
    }

    @Test
    void aToleranceExcusesTabulatedWeights() {
        Problem.Line problem = Problem.of(Spectrum.line(0, 2, 4), Spectrum.line(1, 3))
                .withMember(Member.weights("0.1250001", "0.75", "0.125"));
        for (Solver<?> solver : List.of(SOLVER, EXACT)) {
            assertThatThrownBy(() -> solver.solve(problem)).hasMessageContaining("outside the cone");
            assertThatThrownBy(() -> solver.solve(problem.withTolerance(Tolerance.parse("1e-9"))))
                    .hasMessageContaining("too small to excuse");
            assertThat(moved(solver.solve(problem.withTolerance(Tolerance.parse("1e-5")))
                            .orElseThrow()))
                    .isBetween(1e-7, 1e-5);
        }
    }

    @Test
    void roundedSpectraThatLeaveFewDigitsAreSaidTo() {
        var hermite = new Tridiagonal(new double[40], tabulate(39, k -> Math.sqrt((k + 1) / 2.0)));
        Function<Problem.Line, List<String>> warnings = problem -> SOLVER.solve(problem.withTolerance(Tolerance.AUTO))
                .orElseThrow()
                .analysis()
                .warnings();
        assertThat(warnings.apply(hermite.problem(20, 21)))
                .singleElement()
                .asString()
                .contains("meaningful");
        assertThat(warnings.apply(Inputs.legendre(12).problem(10, 11))).isEmpty();
    }
}
