package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wendroff.doubles.Inputs.SOLVER;
import static org.wendroff.doubles.Inputs.tabulate;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.doubles.Inputs.Tridiagonal;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Solution;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

class FitTest {
    private final Random random = new Random(8);

    private static LineSolution<Double> nearest(Problem.Line problem, Model reference) {
        return SOLVER.solve(problem.withMember(new Member.Nearest(reference))).orElseThrow();
    }

    private static double distance(Solution<Double> solution) {
        return solution.fit().orElseThrow().distance().doubleValue();
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 40})
    void isNoFartherFromTheReferenceThanTheOriginal(int n) {
        Tridiagonal original = Inputs.disordered(n, 0.05, random);
        Tridiagonal reference = original.perturbed(0.01, random);
        Problem.Line problem = original.problem(n / 2);
        LineSolution<Double> solution = nearest(problem, reference.model());
        Tridiagonal found = Tridiagonal.of(solution);
        assertThat(found.miss(problem)).isLessThan(1e-13);
        assertThat(found.distanceTo(reference))
                .isLessThan(original.distanceTo(reference))
                .isCloseTo(distance(solution), withinPercentage(1e-3));
        assertThat(solution.fit().orElseThrow().converged()).isTrue();
        assertThat(SOLVER.solve(solution.problem()).orElseThrow()).hasToString(solution.toString());
    }

    @Test
    void findsAMemberThatIsItsOwnReference() {
        Tridiagonal original = Inputs.disordered(40, 0.05, random);
        assertThat(Tridiagonal.of(nearest(original.problem(20), original.model()))
                        .distanceTo(original))
                .isLessThan(1e-8);
    }

    @Test
    void variesTheSharesOfSharedPoints() {
        Problem.Line problem =
                Problem.of(Spectrum.line(tabulate(15, j -> j)), Spectrum.line(tabulate(7, k -> 2 * k + 1)));
        Tridiagonal member = Tridiagonal.of(
                SOLVER.solve(problem.withMember(new Member.Sample(4, 0))).orElseThrow());
        assertThat(Tridiagonal.of(nearest(problem, member.model())).distanceTo(member))
                .isLessThan(1e-8);
    }

    @Test
    void theMostUniformMemberOfConstantSpectraIsConstant() {
        Tridiagonal constant = Inputs.disordered(40, 0, random);
        assertThat(Tridiagonal.of(SOLVER.solve(constant.problem(16).withMember(new Member.Uniform()))
                                .orElseThrow())
                        .distanceTo(constant))
                .isLessThan(1e-8);
    }

    @Test
    void saysWhenTheBestMemberIsOnTheEdge() {
        // As the free point nears the node 2, the last row parts from the rest with 2 on its diagonal.
        Problem.Line problem = Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line(1.5, 3.5));
        LineSolution<Double> solution =
                nearest(problem, Model.Jacobi.symmetric(new double[] {3, 2, 3, -20}, new double[] {1, 1, 1e-9}));
        assertThat(solution.analysis().warnings()).singleElement().asString().contains("edge");
        assertThat(Tridiagonal.of(solution).miss(problem)).isLessThan(1e-14);
        assertThat(solution.matrix().beta().get(3)).isCloseTo(2, within(1e-6));
    }

    @Test
    void fitsOnTheCircle() {
        double[] re = random.doubles(23, -0.1, 0.1).toArray();
        double[] im = random.doubles(23, -0.1, 0.1).toArray();
        double[] nearRe = tabulate(23, k -> re[k] + 0.01 * random.nextGaussian());
        double[] nearIm = tabulate(23, k -> im[k] + 0.01 * random.nextGaussian());
        Problem.Circle problem = SOLVER.spectra(Inputs.cmv(re, im), 12)
                .problem()
                .withMember(new Member.Nearest(Inputs.cmv(nearRe, nearIm)));
        CircleSolution<Double> solution = SOLVER.solve(problem).orElseThrow();
        ComplexValues<Double> alpha = solution.matrix().alpha();
        assertThat(Math.hypot(
                        Inputs.distance(alpha.re().toDoubles(), nearRe),
                        Inputs.distance(alpha.im().toDoubles(), nearIm)))
                .isLessThan(Math.hypot(Inputs.distance(re, nearRe), Inputs.distance(im, nearIm)))
                .isCloseTo(distance(solution), withinPercentage(1e-3));
        assertThat(Unitary.miss(solution, problem)).isLessThan(1e-13);
    }

    @Test
    void aRetunedChainHasBothSetsOfFrequencies() {
        double[] masses = random.doubles(16, 0.9, 1.1).toArray();
        double[] springs = random.doubles(16, 900, 1100).toArray();
        double[] free = hertz(masses, springs, 16);
        double[] held = hertz(masses, springs, 7);
        var design = new Model.MassesAndSprings(
                Collections.nCopies(16, Rational.ONE), Collections.nCopies(16, Rational.of(1000)));

        LineSolution<Double> solution = nearest(
                Problem.of(Spectrum.line(Unit.HERTZ, free), Spectrum.line(Unit.HERTZ, held))
                        .asChain(16),
                design);
        double[] foundMasses = solution.chain().orElseThrow().masses().toDoubles();
        double[] foundSprings = solution.chain().orElseThrow().springs().toDoubles();

        assertThat(hertz(foundMasses, foundSprings, 16)).containsExactly(free, within(1e-12));
        assertThat(hertz(foundMasses, foundSprings, 7)).containsExactly(held, within(1e-12));
        assertThat(Arrays.stream(foundMasses).sum()).isCloseTo(16, within(1e-13));
        assertThat(fromDesign(foundMasses, foundSprings))
                .isLessThan(fromDesign(masses, springs))
                .isCloseTo(distance(solution), withinPercentage(1e-3));
    }

    @Test
    void aLikelySlipWithAChainIsNamed() {
        var design = Model.MassesAndSprings.of(new double[] {2, 1, 1, 3}, new double[] {900, 800, 700, 600});
        Problem.Line measured = SOLVER.spectra(design, Unit.HERTZ, 2).problem();
        assertThat(nearest(measured, design).analysis().warnings()).isEmpty();

        Problem.Line plain = Problem.of(
                Spectrum.line(Unit.EIGENVALUES, measured.spectrum().given()),
                Spectrum.line(Unit.EIGENVALUES, measured.leading().get(0).given()));
        assertThat(nearest(plain.asChain(7), design).analysis().warnings())
                .anyMatch(warning -> warning.contains("check the unit"));
        assertThat(nearest(plain, design).analysis().warnings()).anyMatch(warning -> warning.contains("as a chain"));
        assertThatThrownBy(() -> nearest(Problem.of(Spectrum.line(1, 2), Spectrum.line(3)), design))
                .hasMessageContaining("order 4, but the spectrum has 2");
    }

    /** The log ratios to masses of 1 and springs of 1000, less their common mean. */
    private static double fromDesign(double[] masses, double[] springs) {
        double[] logs = DoubleStream.concat(
                        Arrays.stream(masses), Arrays.stream(springs).map(k -> k / 1000))
                .map(Math::log)
                .toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        return Inputs.distance(logs, tabulate(logs.length, i -> mean));
    }

    /** Assembles K and M spring by spring, holds the masses beyond the first few, and solves K u = ω² M u. */
    private static double[] hertz(double[] masses, double[] springs, int moving) {
        var stiffness = new SimpleMatrix(masses.length, masses.length);
        for (int i = 0; i < springs.length; i++) {
            var stretch = new SimpleMatrix(masses.length, 1);
            stretch.set(i, 1);
            if (i > 0) {
                stretch.set(i - 1, -1);
            }
            stiffness = stiffness.plus(springs[i], stretch.mult(stretch.transpose()));
        }
        SimpleMatrix root = SimpleMatrix.diag(tabulate(moving, i -> 1 / Math.sqrt(masses[i])));
        return Arrays.stream(Inputs.eigenvalues(root.mult(stiffness.extractMatrix(0, moving, 0, moving))
                        .mult(root)
                        .getDDRM()))
                .map(x -> Math.sqrt(x) / (2 * Math.PI))
                .toArray();
    }
}
