package org.wendroff.doubles.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.Solver;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.Progress;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.LineSolution;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;

/** The tuned loops against the generic ones, at sizes on either side of a wave and of a block. */
class DoubleKernelsTest {
    private static final double TINY = 0x1p-100;

    private final Kernels<Double> generic =
            Kernels.generic(DoubleArithmetic.INSTANCE, new Parallelism(1, Progress.NONE));
    private final Kernels<Double> tuned = new DoubleKernels(new Parallelism(3, Progress.NONE));
    private final Random random = new Random(7);

    static IntStream sizes() {
        return IntStream.of(
                2, 3, 9, Wave.LANES, Wave.LANES + 1, DoubleKernels.BLOCK, DoubleKernels.BLOCK + 1, 2 * Wave.LANES + 9);
    }

    private List<Double> ascending(int n, double from, double to) {
        return Lists.tabulate(n, j -> from + (to - from) * (j + random.nextDouble(0.2, 0.8)) / n);
    }

    private List<Double> positive(int n) {
        return random.doubles(n, 0.5, 2).boxed().toList();
    }

    private List<Complex<Double>> onCircle(int n, double arc) {
        return Lists.map(ascending(n, -arc / 2, arc / 2), angle -> new Complex<>(Math.cos(angle), Math.sin(angle)));
    }

    private static void assertClose(List<Double> actual, List<Double> expected, double tolerance) {
        assertThat(DoubleList.toArray(actual)).containsExactly(DoubleList.toArray(expected), within(tolerance));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void products(int n) {
        var wide = new ExtendedRangeArithmetic<>(DoubleArithmetic.INSTANCE);
        List<Double> graded = Lists.map(ascending(n, -150, 0), Math::exp);
        var points = new Points<>(graded, Lists.map(graded, x -> x * 1e-3 * random.nextDouble()));
        for (Points<Double> others : List.of(
                points,
                Points.at(DoubleArithmetic.INSTANCE, graded),
                Points.at(DoubleArithmetic.INSTANCE, ascending(n, -1, 1)))) {
            List<Double> ratios = Lists.zip(
                    tuned.distanceProducts(points, others),
                    generic.distanceProducts(points, others),
                    (a, b) -> wide.toDouble(wide.divide(a, b)));
            assertClose(ratios, Collections.nCopies(n, 1.0), 1e-13);
        }
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void poleSums(int n) {
        List<Double> poles = ascending(n, -1, 1);
        List<Double> residues = positive(n);
        int[] gaps = IntStream.range(0, n - 1).filter(j -> j % 11 != 5).toArray();
        var points = new Points<>(
                Lists.tabulate(gaps.length, i -> poles.get(gaps[i])), Lists.tabulate(gaps.length, i -> 0.3 / n));
        Function<Kernels<Double>, List<Double>> logs =
                kernels -> kernels.poleSums(poles, residues, points, gaps).stream()
                        .flatMap(sums -> Stream.of(sums.left(), sums.leftSlope(), sums.right(), sums.rightSlope()))
                        .map(Math::log1p)
                        .toList();
        assertClose(logs.apply(tuned), logs.apply(generic), 1e-13);
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void lineSweepAndCounts(int n) {
        List<Double> nodes = ascending(n, -1, 1);
        List<Double> weights = positive(n);
        JacobiCoefficients<Double> matrix = generic.lineSweep(nodes, weights);
        assertThat(tuned.lineSweep(nodes, weights)).isEqualTo(matrix);
        List<Double> probes = Lists.map(nodes, x -> x + 0.1 / n);
        assertThat(tuned.sturmCounts(matrix, probes))
                .isEqualTo(generic.sturmCounts(matrix, probes))
                .isEqualTo(IntStream.rangeClosed(1, n).toArray());
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void circleSweepAndCounts(int n) {
        for (double arc : new double[] {2 * Math.PI, 1e-3}) {
            List<Complex<Double>> nodes = onCircle(n, arc);
            List<Double> weights = positive(n);
            VerblunskyCoefficients<Double> matrix = generic.circleSweep(nodes, weights, TINY);
            VerblunskyCoefficients<Double> found = tuned.circleSweep(nodes, weights, TINY);
            // A coefficient moves by about ε over the spacing of the nodes.
            double tolerance = 1e-14 * n / arc;
            assertClose(Lists.map(found.alpha(), Complex::re), Lists.map(matrix.alpha(), Complex::re), tolerance);
            assertClose(Lists.map(found.alpha(), Complex::im), Lists.map(matrix.alpha(), Complex::im), tolerance);
            assertClose(Lists.map(found.rhoSquared(), Math::log), Lists.map(matrix.rhoSquared(), Math::log), tolerance);
            List<Complex<Double>> probes = onCircle(n, arc);
            assertThat(tuned.phaseCounts(matrix, probes, TINY)).isEqualTo(generic.phaseCounts(matrix, probes, TINY));
        }
    }

    @Test
    void aProbeOnAnEigenvalueOfALeadingBlockStillCounts() {
        var matrix = new JacobiCoefficients<>(List.of(0.0, 0.0, 0.0, 0.0), List.of(1.0, 1.0, 1.0));
        assertThat(tuned.sturmCounts(matrix, List.of(-1.0, 0.0, 1.0))).containsExactly(1, 2, 3);
    }

    @Test
    void noResultDependsOnTheNumberOfThreads() {
        double[] x = DoubleList.toArray(ascending(2500, 0, 6));
        double[] y = IntStream.range(0, 900)
                .mapToDouble(k -> (x[2 * k] + x[2 * k + 1]) / 2)
                .toArray();
        assertThat(Stream.of(1, 2, 5)
                        .map(threads -> {
                            Solver<Double> solver =
                                    Solver.using(Doubles.BACKEND).withThreads(threads);
                            LineSolution<Double> line = solver.solve(Problem.of(Spectrum.line(x), Spectrum.line(y)))
                                    .orElseThrow();
                            CircleSolution<Double> circle = solver.solve(
                                            Problem.of(Spectrum.circle(x), Spectrum.circle(y)))
                                    .orElseThrow();
                            return List.of(
                                            line.matrix(),
                                            line.weights(),
                                            circle.matrix().alpha(),
                                            circle.check().orElseThrow().bound())
                                    .toString();
                        })
                        .distinct())
                .hasSize(1);
    }
}
