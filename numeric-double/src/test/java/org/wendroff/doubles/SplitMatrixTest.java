package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wendroff.doubles.Inputs.SOLVER;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.wendroff.doubles.Inputs.Tridiagonal;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Spectra;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A given matrix may have a coupling of 0. */
class SplitMatrixTest {
    private static final Tridiagonal SPLIT = new Tridiagonal(new double[] {2, 2, 5, 1, 1}, new double[] {1, 0, 0, 3});

    private static double[] values(Spectrum spectrum) {
        return spectrum.points().stream().mapToDouble(Real::doubleValue).toArray();
    }

    @Test
    void itHasSpectraAndNoMember() {
        Spectra<Problem.Line> spectra = SOLVER.spectra(SPLIT.model(), 4);
        assertThat(values(spectra.problem().spectrum())).containsExactly(new double[] {-2, 1, 3, 4, 5}, within(1e-14));
        assertThat(values(spectra.problem().leading().get(0)))
                .containsExactly(new double[] {1, 1, 3, 5}, within(1e-14));
        assertThat(spectra.problem().member()).isEqualTo(new Member.Default());
        assertThat(spectra.warnings()).singleElement().asString().contains("splits between rows 2 and 3", "3 blocks");
    }

    @Test
    void aCmvMatrixThatSplitsIsTheLimitOfThoseThatDoNot() {
        Function<Rational, Spectra<Problem.Circle>> spectra = modulus -> SOLVER.spectra(Model.Cmv.of(
                List.of(
                        point("0.3", "0.1"),
                        point("0.6", "-0.8").map(modulus::multiply),
                        point("-0.2", "0.4"),
                        point("0.1", "0.5")),
                point("0", "1")));
        assertThat(values(spectra.apply(Rational.ONE).problem().spectrum()))
                .containsExactly(
                        values(spectra.apply(Rational.parse("0.999999999999"))
                                .problem()
                                .spectrum()),
                        within(1e-9));
        assertThat(spectra.apply(Rational.ONE).warnings())
                .singleElement()
                .asString()
                .contains("splits");
    }

    private static Complex<Rational> point(String re, String im) {
        return new Complex<>(Rational.parse(re), Rational.parse(im));
    }

    @Test
    void itServesAsAReferenceButNotOfAChain() {
        var reference = new Tridiagonal(new double[] {2, 2, 6, 6}, new double[] {1, 0, 1});
        var known = new Tridiagonal(reference.diagonal(), new double[] {1, 0.2, 1});
        Problem.Line problem = known.problem(1).withMember(new Member.Nearest(reference.model()));
        LineSolution<Double> solution = SOLVER.solve(problem).orElseThrow();
        assertThat(Tridiagonal.of(solution).distanceTo(reference)).isLessThanOrEqualTo(known.distanceTo(reference));
        assertThat(solution.analysis().warnings()).anyMatch(warning -> warning.contains("the reference splits"));
        assertThatThrownBy(() -> SOLVER.solve(problem.asChain(1))).hasMessageContaining("so it is no chain");
    }
}
