package org.wendroff.apfloat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wendroff.apfloat.Digits.assertDigits;
import static org.wendroff.apfloat.Digits.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.ExactBackend;
import org.wendroff.Solver;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

/** Every digit of every section is right, by exact arithmetic or by a closed form. */
class PromisedDigitsTest {
    private static final Solver<Rational> EXACT = Solver.using(ExactBackend.create());

    /** Clusters and parameters of up to 30 decades cost more digits than the guard has. */
    @Property(seed = "61", tries = 40)
    void theLineAgreesWithExactArithmetic(@ForAll long seed, @ForAll @IntRange(min = 3, max = 40) int digits) {
        var random = new Random(seed);
        Supplier<Rational> wild =
                () -> Rational.parse(random.nextInt(1, 10) + "e-" + (random.nextInt(3) == 0 ? random.nextInt(30) : 0));
        List<Rational> grid = Stream.iterate(Rational.of(-20), x -> x.add(wild.get()))
                .limit(11)
                .toList();
        Function<IntStream, Spectrum.Line> pick =
                at -> Spectrum.line(Unit.EIGENVALUES, at.mapToObj(grid::get).toList());
        Problem.Line problem = Problem.of(
                        pick.apply(IntStream.of(0, 1, 2, 4, 5, 6, 7, 8, 10)), pick.apply(IntStream.of(3, 6, 9)))
                .withMember(new Member.Parameters(Stream.generate(wild).limit(9).toList()));
        LineSolution<Apfloat> found = solver(digits).solve(problem).orElseThrow();
        LineSolution<Rational> exact = EXACT.solve(problem).orElseThrow();
        assertDigits(found.matrix().gamma(), exact.matrix().gamma(), digits);
        assertDigits(found.weights(), exact.weights(), digits);
        assertDigits(found.paperWeights(), exact.paperWeights(), digits);
        assertDigits(found.moments(), exact.moments(), digits);
        Digits.assertDecimals(found.matrix().beta(), exact.matrix().beta(), digits - 2);
        for (int k = 0; k <= 9; k++) {
            assertDigits(found.polynomials().get(k), exact.polynomials().get(k), digits);
        }
    }

    /** Short decimals cancel without noise, so two precisions can lose the same small term and still agree. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5  | 1e-30 3e-30 2           | 1
            20 | 1e-60 3e-60 2           | 2e-60 1
            50 | 1e-100 3e-100 2         | 1
            5  | -4e-22 80000 2e6        | 80000
            45 | -1 1e-40 1.0000000000000000000000000000000000000000000000000000000000000000000000000000001 | -0.5 0.5
            """)
    void gradedDataAgreesWithExactArithmetic(int digits, String spectrum, String leading) {
        Problem.Line problem =
                Problem.of(Spectrum.line(spectrum.split(" ", -1)), Spectrum.line(leading.split(" ", -1)));
        LineSolution<Apfloat> found = solver(digits).solve(problem).orElseThrow();
        LineSolution<Rational> exact = EXACT.solve(problem).orElseThrow();
        Rational negligible = exact.analysis().spectrum().get(2).multiply(Rational.parse("1e-" + digits));
        assertDigits(
                found.matrix().beta(),
                exact.matrix().beta().stream()
                        .map(beta -> beta.abs().compareTo(negligible) < 0 ? Rational.ZERO : beta)
                        .toList(),
                digits);
        assertDigits(found.matrix().gamma(), exact.matrix().gamma(), digits);
        for (int k = 0; k <= 3; k++) {
            assertDigits(found.polynomials().get(k), exact.polynomials().get(k), digits);
        }
    }

    @Property(seed = "62", tries = 300)
    void dataGradedAboutZeroHasEveryDigitOfGamma(@ForAll long seed, @ForAll @IntRange(min = 3, max = 45) int digits) {
        var random = new Random(seed);
        Supplier<Rational> wild = () -> Rational.parse(random.nextInt(1, 10) + "e-" + 15 * random.nextInt(6));
        List<Rational> grid = Stream.generate(
                        () -> random.nextBoolean() ? wild.get() : wild.get().negate())
                .distinct()
                .limit(7)
                .sorted()
                .toList();
        Problem.Line problem = Problem.of(
                        Spectrum.line(
                                Unit.EIGENVALUES,
                                IntStream.of(0, 1, 2, 4, 5, 6)
                                        .mapToObj(grid::get)
                                        .toList()),
                        Spectrum.line(Unit.EIGENVALUES, List.of(grid.get(3))))
                .withMember(new Member.Parameters(Stream.generate(wild).limit(6).toList()));
        assertDigits(
                solver(digits).solve(problem).orElseThrow().matrix().gamma(),
                EXACT.solve(problem).orElseThrow().matrix().gamma(),
                digits);
    }

    @Test
    void aWeightNextToOneHasItsLogarithm() {
        LineSolution<Apfloat> solution = solver(5)
                .solve(Problem.of(Spectrum.line(0, 1), Spectrum.line("1e-45")))
                .orElseThrow();
        assertThat(solution.logWeights().orElseThrow()).hasToString("[-1e-45, -103.62]");
    }

    @Test
    void aSoftlyGroundedChainHasItsLowestFrequency() {
        var chain = Model.MassesAndSprings.of(new double[] {1, 3}, new double[] {1e-18, 1});
        assertThat(solver(5)
                        .spectra(chain, Unit.RADIANS_PER_SECOND, 1)
                        .problem()
                        .spectrum())
                .isEqualTo(Spectrum.line(
                        Unit.RADIANS_PER_SECOND, List.of(Rational.parse("5e-10"), Rational.parse("1.1547"))));
    }

    @Test
    void symmetricDataPrintsItsZerosAsZero() {
        LineSolution<Apfloat> solution = solver(30)
                .solve(Problem.of(Spectrum.line("-pi", "-1/3", "0", "1/3", "pi"), Spectrum.line("-1/7", "1/7")))
                .orElseThrow();
        assertThat(solution.matrix().beta()).hasToString("[0, 0, 0, 0, 0]");
        assertThat(List.of(
                        solution.moments().text(3),
                        solution.polynomials().get(4).text(1)))
                .containsOnly("0");
    }

    @Test
    void thePapersCircleExampleHasAHundredDigits() {
        Rational root = Apfloats.exact(ApfloatMath.sqrt(new Apfloat(3, 130)));
        Rational zero = Rational.ZERO;
        Rational one = Rational.ONE;
        Rational alpha = one.subtract(root);
        Rational rho = Apfloats.exact(
                ApfloatMath.sqrt(ApfloatMath.sqrt(new Apfloat(12, 130)).subtract(new Apfloat(3))));
        CircleSolution<Apfloat> solution = solver(100)
                .solve(Problem.of(Spectrum.circle("pi/2", "4pi/3", "5pi/3"), Spectrum.circle("0", "pi")))
                .orElseThrow();
        IntUnaryOperator dense = at -> 5 * (at / 3) + at % 3 - at / 3 + 2;
        List<Rational> re = new ArrayList<>(Collections.nCopies(15, zero));
        List<Rational> im = new ArrayList<>(re);
        // C_3 = [0, α, ρ; 1, 0, 0; 0, −iρ, iα].
        Map.of(1, alpha, 2, rho, 3, one).forEach((at, value) -> re.set(dense.applyAsInt(at), value));
        Map.of(7, rho.negate(), 8, alpha).forEach((at, value) -> im.set(dense.applyAsInt(at), value));
        assertDigits(solution.matrix().band().re(), re, 100);
        assertDigits(solution.matrix().band().im(), im, 100);
        assertThat(solution.leadingMatrices().get(0).band().re()).hasToString("[0, 0, 0, 1, 0, 0, 1, 0, 0, 0]");
        Rational mass = solution.weightScale().exact(0);
        assertDigits(solution.moments().re(), List.of(mass, zero, mass.multiply(alpha)), 99);
        assertDigits(solution.moments().im(), List.of(zero, zero, zero), 100);
    }

    @Test
    void severalBlocksHaveTheSameDefaultAtEveryPrecision() {
        Problem.Line problem =
                Problem.of(Spectrum.line(0, 1, 2, 3, 4, 5, 7), Spectrum.line("7/3"), Spectrum.line("0.4", "3", "4.9"));
        JacobiMatrix<Apfloat> fine = solver(60).solve(problem).orElseThrow().matrix();
        assertDigits(
                solver(25).solve(problem).orElseThrow().matrix().gamma(),
                fine.gamma().exact(),
                25);
        assertThat(fine.beta().text(0)).isEqualTo("2." + "3".repeat(59));
    }

    @Test
    void takesApfloatsAtTheValueOfTheirDigits() {
        Spectrum.Line nodes = Apfloats.line(List.of(new Apfloat("0.1"), new Aprational("1/3")));
        assertThat(solver(5)
                        .solve(Problem.of(nodes))
                        .orElseThrow()
                        .matrix()
                        .beta()
                        .get(0))
                .isEqualTo(new Apfloat("0.21667"));
    }
}
