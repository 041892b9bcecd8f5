package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wendroff.doubles.Inputs.SOLVER;
import static org.wendroff.doubles.Inputs.tabulate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.doubles.Inputs.Tridiagonal;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.LineSolution;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

class StructureAccuracyTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 2000, 2001})
    void equalSpacingGivesKrawtchouksCouplings(int n) {
        Problem.Line problem =
                Problem.of(Spectrum.line(tabulate(n, j -> 2 * j - n + 1))).withStructure(new Structure.Persymmetric());

        double[] gamma = SOLVER.solve(problem).orElseThrow().matrix().gamma().toDoubles();

        assertThat(tabulate(n - 1, k -> gamma[k] / ((k + 1.0) * (n - k - 1))))
                .containsExactly(tabulate(n - 1, k -> 1), within(1e-12));
    }

    @Test
    void aMatrixComesBackFromAChangeOfItsLastEntry() {
        Tridiagonal matrix = Inputs.disordered(50, 0.05, random);
        var changed =
                new Tridiagonal(tabulate(50, k -> matrix.diagonal()[k] - (k == 49 ? 0.7 : 0)), matrix.offDiagonal());

        LineSolution<Double> solution = SOLVER.solve(
                        matrix.problem().withStructure(new Structure.Modified(Spectrum.line(changed.spectrum(50)))))
                .orElseThrow();

        assertThat(Tridiagonal.of(solution).distanceTo(matrix)).isLessThan(1e-9);
        assertThat(solution.shift().orElseThrow().get(0)).isCloseTo(-0.7, within(1e-12));
    }

    @Test
    void aCmvMatrixComesBackFromAChangeOfItsBoundary() {
        double[] re = tabulate(49, k -> 0.05 * random.nextGaussian());
        double[] im = tabulate(49, k -> 0.05 * random.nextGaussian());
        Model.Cmv matrix = Inputs.cmv(re, im);
        Model.Cmv changed = Model.Cmv.of(matrix.alpha(), new Complex<>(Rational.ZERO, Rational.of(-1)));

        CircleSolution<Double> solution = SOLVER.solve(
                        Problem.of(angles(matrix)).withStructure(new Structure.Modified(angles(changed))))
                .orElseThrow();

        assertThat(solution.matrix().alpha().re().toDoubles()).containsExactly(re, within(1e-11));
        assertThat(solution.matrix().alpha().im().toDoubles()).containsExactly(im, within(1e-11));
        assertThat(solution.secondBoundary().orElseThrow().get(0).im()).isCloseTo(-1, within(1e-12));
    }

    private static Spectrum.Circle angles(Model.Cmv matrix) {
        return (Spectrum.Circle) SOLVER.spectra(matrix).problem().spectrum();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 10, 15, 16})
    void reflectionCoefficientsGoToFrequenciesAndBack(int order) {
        double[] reflection = tabulate(order, j -> random.nextDouble(-0.8, 0.8));
        Model.Cmv predictor = Inputs.cmv(tabulate(order, j -> -reflection[j]), new double[order]);

        Problem.Circle frequencies =
                SOLVER.lineSpectralFrequencies(predictor, Unit.RADIANS).problem();

        assertThat(SOLVER.solve(frequencies).orElseThrow().reflection().re().toDoubles())
                .containsExactly(reflection, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 11})
    void aTrailingBlockOfAnyOrderHasItsSpectrum(int m) {
        double[] x = Inputs.disordered(12, 0.2, random).spectrum(12);
        double[] y = Arrays.stream(Inputs.between(x, m, random)).sorted().toArray();

        Tridiagonal found = Tridiagonal.of(
                SOLVER.solve(Problem.of(Spectrum.line(x)).withStructure(new Structure.TrailingBlock(Spectrum.line(y))))
                        .orElseThrow());

        var block = new Tridiagonal(
                Arrays.copyOfRange(found.diagonal(), 12 - m, 12), Arrays.copyOfRange(found.offDiagonal(), 12 - m, 11));
        assertThat(found.spectrum(12)).containsExactly(x, within(1e-13));
        assertThat(block.spectrum(m)).containsExactly(y, within(1e-13));
    }

    @ParameterizedTest
    @EnumSource
    void theAssembledChainHasTheFrequencies(Ends ends) {
        Springs source = Springs.random(9, ends, random);
        Problem.Line problem = Problem.of(
                        Spectrum.line(Unit.RADIANS_PER_SECOND, source.frequencies(9)),
                        Spectrum.line(Unit.RADIANS_PER_SECOND, source.frequencies(4)))
                .asChain(ChainLayout.of(ends).withTotalMass(Rational.of(7)));

        Springs found = Springs.of(SOLVER.solve(problem).orElseThrow());

        assertThat(found.springs()).hasSize(ends.springs(9));
        assertThat(Arrays.stream(found.masses()).sum()).isCloseTo(7, withinPercentage(1e-11));
        for (int order : List.of(4, 9)) {
            assertThat(found.frequencies(order)).containsExactly(source.frequencies(order), within(1e-10));
        }
    }
}
