package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wendroff.doubles.Inputs.SOLVER;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/** Data at the ends of the range of doubles and beyond, and eigenvalues that drown in the rounding of the largest. */
class ExtremeScalesTest {
    @ParameterizedTest
    @ValueSource(strings = {"1e-50", "1e-310", "1e-400", "1e309"})
    void aLeadingBlockOfZeroPassesTheCheck(String size) {
        LineSolution<Double> solution = SOLVER.solve(Problem.of(Spectrum.line("-" + size, size), Spectrum.line(0)))
                .orElseThrow();
        Rational root = solution.matrix().offDiagonal().orElseThrow().exact(0);
        assertThat(root.divide(Rational.parse(size)).toDecimal(14)).isEqualByComparingTo("1");
        assertThat(solution.check().orElseThrow().bound()).isLessThan(new BigDecimal("1e-14"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"e-400", "e400"})
    void twinsAreNoticed(String power) {
        Problem.Line problem = Problem.of(
                Spectrum.line("1" + power, "2" + power, "3" + power), Spectrum.line("2.000000000000004" + power));
        assertThat(SOLVER.solve(problem).orElseThrow().analysis().warnings())
                .singleElement()
                .asString()
                .contains("within rounding");
    }

    @Test
    void aLowestModeThatIsLostInRoundingIsUndecided() {
        Problem.Line problem =
                Problem.of(Spectrum.line(Unit.HERTZ, 11e-9, 12e7, 16e7), Spectrum.line(Unit.HERTZ, 11e7));
        assertThat(SOLVER.solve(problem.asChain(1))).isInstanceOf(Outcome.Undecided.class);
        var chain = Model.MassesAndSprings.of(new double[] {1, 3}, new double[] {1e-18, 1});
        assertThatThrownBy(() -> SOLVER.spectra(chain, Unit.HERTZ, 1)).isInstanceOf(PrecisionException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5})
    void aMatrixThatIsNotDefiniteHasNoFrequencies(double last) {
        var matrix = Model.Jacobi.symmetric(new double[] {1, last}, new double[] {1});
        assertThatThrownBy(() -> SOLVER.spectra(matrix, List.of(1), Unit.HERTZ, List.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not positive");
    }
}
