package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wendroff.doubles.Inputs.SOLVER;
import static org.wendroff.doubles.Inputs.tabulate;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wendroff.ExactBackend;
import org.wendroff.Solver;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Small results are right relative to themselves, or come with a warning. */
class RelativeAccuracyTest {
    private static final double[] GRADED = tabulate(40, j -> Math.scalb(j % 2 == 0 ? 1.0 : -1.0, -2 * (j / 2)));

    @Test
    void aGradedMeasureKeepsItsSmallCouplings() {
        Problem.Line problem = Problem.of(Spectrum.line(GRADED))
                .withMember(Member.weights(tabulate(40, j -> Math.scalb(j % 2 == 0 ? 1 : 0.25, -(j / 2)))));
        double[] exact = Solver.using(ExactBackend.create())
                .solve(problem)
                .orElseThrow()
                .matrix()
                .gamma()
                .toDoubles();
        double[] rounded = SOLVER.solve(problem).orElseThrow().matrix().gamma().toDoubles();
        assertThat(tabulate(39, k -> rounded[k] / exact[k])).containsExactly(tabulate(39, k -> 1), within(1e-13));
    }

    @Test
    void anglesThatCrowdTowardZeroWarn() {
        assertThat(SOLVER.solve(Problem.of(Spectrum.circle(GRADED)))
                        .orElseThrow()
                        .analysis()
                        .warnings())
                .singleElement()
                .asString()
                .contains("smallest rho", "try 40 digits");
    }

    /** Chebyshev's weights of the first kind are all 1/n, and their nodes crowd at the ends. */
    @Test
    void theWeightsOfAGivenMatrixAreRightAtTheEnds() {
        int n = 1024;
        var matrix = new Model.Jacobi(
                Collections.nCopies(n, Rational.ZERO),
                IntStream.range(1, n)
                        .mapToObj(k -> Rational.of(1, k == 1 ? 2 : 4))
                        .toList());
        double[] weights = ((Member.Weights) SOLVER.spectra(matrix).problem().member())
                .values().stream().mapToDouble(Real::doubleValue).toArray();
        assertThat(tabulate(n, j -> n * weights[j])).containsExactly(tabulate(n, j -> 1), within(1e-11));
        assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-15));
    }

    @Test
    void aFitIsPolishedBeyondWhatItsDistanceShows() {
        Problem.Line problem =
                Problem.of(Spectrum.line(-7, -5, -3, -1, 1, 3, 5, 7)).withMember(new Member.Uniform());
        assertThat(SOLVER.solve(problem).orElseThrow().matrix().gamma().toDoubles())
                .containsExactly(new double[] {7, 12, 15, 16, 15, 12, 7}, within(1e-11));
    }
}
