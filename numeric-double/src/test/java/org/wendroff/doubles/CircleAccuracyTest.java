package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wendroff.doubles.Inputs.SOLVER;
import static org.wendroff.doubles.Inputs.tabulate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.spectrum.Band;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

class CircleAccuracyTest {
    private static final int N = 60;

    static Stream<Arguments> angles() {
        double[] unit = new Random(2).doubles(N).sorted().toArray();
        return Stream.of(
                Arguments.of("random", tabulate(N, j -> 2 * Math.PI * unit[j])),
                Arguments.of("in a short arc", tabulate(N, j -> 2 + 1e-6 * unit[j])),
                Arguments.of("graded", tabulate(N, j -> 3 * Math.pow(10, 10.0 * j / N - 10))),
                Arguments.of("across 0", tabulate(N, j -> 1e-7 * (unit[j] - 0.5))),
                Arguments.of("across pi", tabulate(N, j -> Math.PI + 1e-7 * (unit[j] - 0.5))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("angles")
    void theMatrixIsUnitaryAndHasBothSpectra(String name, double[] x) {
        var random = new Random(name.hashCode());
        for (int m : new int[] {1, N / 2, N - 1}) {
            assertSolves(Problem.of(Spectrum.circle(x), Spectrum.circle(Inputs.between(x, m, random))));
        }
    }

    @Test
    void rootsOfUnityShareTheirCommonRoots() {
        IntFunction<Spectrum.Circle> roots = n -> Spectrum.circle(
                Unit.TURNS,
                IntStream.range(0, n).mapToObj(j -> Rational.of(j, n)).toList());
        assertSolves(Problem.of(roots.apply(N), roots.apply(N / 2)));
        assertSolves(Problem.of(roots.apply(N), roots.apply(25)));
    }

    private static void assertSolves(Problem.Circle problem) {
        CircleSolution<Double> solution = SOLVER.solve(problem).orElseThrow();
        assertThat(Unitary.of(solution.matrix()).defect()).isLessThan(1e-13);
        assertThat(Unitary.miss(solution, problem)).isLessThan(1e-13);
        assertThat(solution.check().orElseThrow().bound()).isLessThan(new BigDecimal("1e-13"));
    }

    /** Entry (0, 0) of C^k is Σ ω_j z_j^k, and those n sums fix the n weights. */
    @Property(seed = "31", tries = 60)
    void theWeightsOfTheMatrixAreTheFactoredSum(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int m) {
        var random = new Random(seed);
        double[] x = tabulate(10, j -> 0.6 * j + 0.4 * random.nextDouble());
        double[] y = Inputs.between(x, m, random);
        double[] t = tabulate(10, j -> Math.exp(2 * random.nextGaussian()));
        Problem.Circle problem =
                Problem.of(Spectrum.circle(x), Spectrum.circle(y)).withMember(Member.parameters(t));
        Cone cone = Cone.of(problem.spectrum(), problem.leading().get(0));
        double[] weights = new double[10];
        for (int node = 0; node < 10; node++) {
            weights[cone.position(node)] = factoredWeight(cone, node, x, y, t);
        }
        CircleSolution<Double> solution = SOLVER.solve(problem).orElseThrow();
        double mass = Arrays.stream(weights).sum();
        assertThat(solution.weightScale().get(0)).isCloseTo(mass, withinPercentage(1e-10));

        SimpleMatrix matrix = Unitary.of(solution.matrix()).real();
        SimpleMatrix power = matrix;
        for (int k = 1; k < 10; k++, power = power.mult(matrix)) {
            int degree = k;
            ToDoubleFunction<DoubleUnaryOperator> mean =
                    f -> Arrays.stream(tabulate(10, j -> weights[j] * f.applyAsDouble(degree * x[j])))
                                    .sum()
                            / mass;
            assertThat(power.get(0, 0)).isCloseTo(mean.applyAsDouble(Math::cos), within(1e-13));
            assertThat(power.get(10, 0)).isCloseTo(mean.applyAsDouble(Math::sin), within(1e-13));
        }
    }

    private static double factoredWeight(Cone cone, int node, double[] x, double[] y, double[] t) {
        int j = cone.position(node);
        DoubleUnaryOperator separation = other -> Math.abs(Math.sin((x[j] - other) / 2));
        double weight = t[j] / Arrays.stream(y).map(separation).reduce(1, (a, b) -> a * b);
        for (Band band : cone.bands()) {
            if (node < band.start() || node >= band.end()) {
                weight *= band.nodes()
                        .map(cone::position)
                        .mapToDouble(i -> t[i] / separation.applyAsDouble(x[i]))
                        .sum();
            }
        }
        return weight;
    }
}
