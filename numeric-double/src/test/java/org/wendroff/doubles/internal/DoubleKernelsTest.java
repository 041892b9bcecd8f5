package org.wendroff.doubles.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.Solver;
import org.wendroff.doubles.DoubleBackend;
import org.wendroff.port.Progress;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.PoleSums;
import org.wendroff.port.kernel.TunedBackend;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.LineSolution;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.testkit.BackendContract;
import org.wendroff.value.Scaled;

/** The tuned loops against the generic ones, at sizes on either side of a wave and of a block. */
class DoubleKernelsTest {
    private final Kernels<Double> generic =
            Kernels.generic(DoubleArithmetic.INSTANCE, new Parallelism(1, Progress.NONE));
    private final Kernels<Double> tuned = new DoubleKernels(new Parallelism(3, Progress.NONE));
    private final Random random = new Random(7);

    static List<Integer> sizes() {
        return List.of(
                2,
                3,
                9,
                Wave.LANES,
                Wave.LANES + 1,
                DoubleKernels.BLOCK,
                DoubleKernels.BLOCK + 1,
                Wave.BATCH,
                Wave.BATCH + 2 * Wave.LANES + 3);
    }

    private List<Double> ascending(int n, double from, double to) {
        return IntStream.range(0, n)
                .mapToObj(j -> from + (to - from) * (j + random.nextDouble(0.2, 0.8)) / n)
                .toList();
    }

    @TestFactory
    @Tag("slow")
    DynamicContainer theContractHoldsAtThoseSizes() {
        return BackendContract.tunedLoops((TunedBackend<Double>) DoubleBackend.create(), sizes());
    }

    /** Even points, Chebyshev's, those of a circle unrolled, graded ones, two clusters far apart, and huge and tiny ones. */
    static List<DoubleUnaryOperator> spreads() {
        return List.of(
                t -> t,
                t -> -Math.cos(Math.PI * t),
                t -> -1 / Math.tan(Math.PI * t),
                t -> Math.pow(2, -200 * (1 - t)),
                t -> Math.rint(t) + 1e-9 * t,
                t -> 1e150 * t,
                t -> Math.pow(2, -800 * (1 - t)),
                t -> 1e-240 * t);
    }

    @ParameterizedTest
    @MethodSource("spreads")
    void theTreesAgreeWithTheGenericLoops(DoubleUnaryOperator spread) {
        int n = FarField.WORTH_IT + 200;
        List<Double> x = ascending(n, 0, 1).stream().map(spread::applyAsDouble).toList();
        List<Double> t = random.doubles(n, -30, 30).map(Math::exp).boxed().toList();
        int[] gaps = IntStream.range(0, n - 1).filter(j -> j % 11 != 5).toArray();
        var points = new Points<>(
                Arrays.stream(gaps).mapToObj(j -> x.get(j + j % 2)).toList(),
                Arrays.stream(gaps)
                        .mapToObj(j -> (x.get(j + 1 - j % 2) - x.get(j + j % 2)) * (j % 7 == 0 ? 1e-30 : 0.3))
                        .toList());
        for (Points<Double> others : List.of(points, Points.at(DoubleArithmetic.INSTANCE, x))) {
            List<Scaled<Double>> actual = tuned.distanceProducts(points, others);
            for (int i = 0; i < gaps.length; i++) {
                Scaled<Double> expected = trueProduct(points, i, others);
                assertClose(
                        Math.scalb(
                                actual.get(i).mantissa(), (int) (actual.get(i).exponent() - expected.exponent())),
                        expected.mantissa());
            }
        }
        List<PoleSums<Double>> expected = generic.poleSums(x, t, points, gaps);
        List<PoleSums<Double>> actual = tuned.poleSums(x, t, points, gaps);
        List<ToDoubleFunction<PoleSums<Double>>> parts =
                List.of(PoleSums::left, PoleSums::leftSlope, PoleSums::right, PoleSums::rightSlope);
        for (int i = 0; i < gaps.length; i++) {
            for (ToDoubleFunction<PoleSums<Double>> part : parts) {
                assertClose(part.applyAsDouble(actual.get(i)), part.applyAsDouble(expected.get(i)));
            }
        }
    }

    /** The generic loop, with its rounding errors recovered: between two clusters they come to as much as a tree's. */
    private static Scaled<Double> trueProduct(Points<Double> points, int i, Points<Double> others) {
        double product = 1;
        double drift = 0;
        long exponent = 0;
        for (int j = 0; j < others.size(); j++) {
            double high = points.base().get(i) - others.base().get(j);
            double low = sumError(points.base().get(i), -others.base().get(j))
                    + (points.offset().get(i) - others.offset().get(j));
            double distance = high + low;
            if (distance != 0) {
                double next = product * distance;
                drift += sumError(high, low) / distance + Math.fma(product, distance, -next) / next;
                exponent += Math.getExponent(next);
                product = Math.scalb(next, -Math.getExponent(next));
            }
        }
        return new Scaled<>(Math.abs(product) * (1 + drift), exponent);
    }

    private static double sumError(double a, double b) {
        double taken = (a + b) - a;
        return (a - ((a + b) - taken)) + (b - taken);
    }

    /** The loops round twice or more for each term, and a point's last bits can make all those roundings lean one way. */
    private static void assertClose(double actual, double expected) {
        assertThat(Math.abs(actual - expected)).isLessThanOrEqualTo(FarField.WORTH_IT * Math.ulp(1.0) * expected);
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void theLineSweepIsTheGenericOneToTheBit(int n) {
        List<Double> nodes = ascending(n, -1, 1);
        List<Double> weights = random.doubles(n, 0.5, 2).boxed().toList();
        JacobiCoefficients<Double> matrix = tuned.lineSweep(nodes, weights);
        assertThat(matrix).isEqualTo(generic.lineSweep(nodes, weights));
        for (int order : new int[] {1, Math.min(n, 20), n / 2 + 1}) {
            assertThat(tuned.leadingLineSweep(nodes, weights, order))
                    .isEqualTo(new JacobiCoefficients<>(
                            matrix.beta().subList(0, order), matrix.gamma().subList(0, order - 1)));
        }
        assertThat(tuned.sturmCounts(
                        matrix, nodes.stream().map(x -> x + 0.1 / n).toList()))
                .isEqualTo(IntStream.rangeClosed(1, n).toArray());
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
