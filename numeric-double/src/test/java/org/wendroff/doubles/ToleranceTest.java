package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wendroff.doubles.Inputs.SOLVER;
import static org.wendroff.doubles.Inputs.tabulate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.doubles.Inputs.Tridiagonal;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

class ToleranceTest {
    private static double moved(Solution<Double> solution) {
        return solution.analysis().moved().orElseThrow().doubleValue();
    }

    /** Copies of Wilkinson's matrix of order 21, joined by a weak coupling, have clusters that no double resolves. */
    @ParameterizedTest
    @CsvSource({"4, 1e-8", "5, 1e-4", "5, 1e-12", "8, 1"})
    void autoRepairsTheComputedSpectraOfGluedMatrices(int copies, double glue) {
        int n = 21 * copies;
        Problem.Line problem = new Tridiagonal(
                        tabulate(n, k -> Math.abs(k % 21 - 10)), tabulate(n - 1, k -> k % 21 == 20 ? glue : 1))
                .problem(n / 2);
        assertThat(SOLVER.solve(problem).failure().orElseThrow()).contains("try the tolerance auto");
        LineSolution<Double> solution =
                SOLVER.solve(problem.withTolerance(Tolerance.AUTO)).orElseThrow();
        assertThat(Tridiagonal.of(solution).miss(problem)).isLessThan(1e-12);
        assertThat(moved(solution)).isPositive().isLessThan(1e-12);
    }

    @Test
    void roundingLevelTwinsWarnOrBecomeOneSharedPoint() {
        Spectrum.Line nodes = Spectrum.line(
                "-0.906179845938664", "-0.538469310105683", "0", "0.538469310105683", "0.906179845938664");
        Function<String, Problem.Line> withMiddle =
                middle -> Problem.of(nodes, Spectrum.line("-0.774596669241483", middle, "0.774596669241483"));
        assertThat(SOLVER.solve(withMiddle.apply("1e-17"))
                        .orElseThrow()
                        .analysis()
                        .warnings())
                .singleElement()
                .asString()
                .contains("1e-17", "auto");
        assertThat(SOLVER.solve(withMiddle.apply("1e-17").withTolerance(Tolerance.AUTO))
                        .orElseThrow())
                .hasToString(SOLVER.solve(withMiddle.apply("0")).orElseThrow().toString());
    }

    @Test
    void aPointThatCrossesANodeGoesWellPastIt() {
        Problem.Line problem = Problem.of(Spectrum.line(1, 2, 3, 4), Spectrum.line("2.001", "2.5"))
                .withTolerance(Tolerance.parse("0.01"));
        LineSolution<Double> solution = SOLVER.solve(problem).orElseThrow();
        assertThat(solution.matrix().gamma()).allMatch(gamma -> gamma > 1e-4);
        assertThat(Tridiagonal.of(solution).miss(problem)).isLessThan(0.01).isCloseTo(moved(solution), within(1e-7));
    }

    @Test
    void nothingMovesWithoutNeed() {
        Problem.Line problem = Inputs.legendre(8).problem(3);
        LineSolution<Double> solution =
                SOLVER.solve(problem.withTolerance(Tolerance.parse("20%"))).orElseThrow();
        assertThat(moved(solution)).isZero();
        assertThat(solution).hasToString(SOLVER.solve(problem).orElseThrow().toString());
    }

    /** Values rounded to a coarse grid collide in every way: with each other, at the ends, and across the angle 0. */
    @Property(seed = "41", tries = 400)
    void aRepairStaysWithinItsToleranceAndAdviceWorks(@ForAll long seed, @ForAll Unit unit) {
        var random = new Random(seed);
        int n = random.nextInt(3, 12);
        Rational step = Rational.parse(
                switch (unit) {
                    case DEGREES -> "10";
                    case TURNS -> "1/40";
                    default -> "0.2";
                });
        IntFunction<Spectrum> grid = size -> Spectrum.of(
                unit,
                random.ints(size, 1, 41)
                        .mapToObj(i -> step.multiply(Rational.of(i)).add(Rational.of(random.nextInt(3), 100_000)))
                        .toList());
        Problem problem = Problem.of(grid.apply(n), List.of(grid.apply(random.nextInt(1, Math.min(n, 5)))));
        Optional<String> advice = SOLVER.solve(problem)
                .failure()
                .filter(reason -> reason.contains("try the tolerance "))
                .map(reason -> reason.replaceAll(".*try the tolerance (\\S+).*", "$1"));
        for (Tolerance tolerance : Stream.concat(
                        advice.stream(), Stream.of(step.scale(1).toLiteral()))
                .map(Tolerance::parse)
                .toList()) {
            Outcome<Solution<Double>> outcome = SOLVER.solve(problem.withTolerance(tolerance));
            assertThat(outcome).isNotInstanceOf(Outcome.Undecided.class);
            if (advice.isPresent() && tolerance.equals(Tolerance.parse(advice.get()))
                    || outcome.failure().isEmpty()) {
                Solution<Double> solution = outcome.orElseThrow();
                assertThat(moved(solution))
                        .isLessThanOrEqualTo(
                                tolerance.equals(Tolerance.AUTO)
                                        ? 1e-11
                                        : tolerance.amount().doubleValue());
                assertThat(missInUnit(solution, problem)).isLessThanOrEqualTo(moved(solution) + 1e-11);
            }
        }
    }

    private static double missInUnit(Solution<Double> solution, Problem problem) {
        Unit unit = problem.spectrum().unit();
        if (solution instanceof CircleSolution<Double> circle) {
            return Unitary.miss(circle, problem)
                    * (unit == Unit.DEGREES ? 180 / Math.PI : unit == Unit.TURNS ? 0.5 / Math.PI : 1);
        }
        Tridiagonal matrix = Tridiagonal.of((LineSolution<Double>) solution);
        DoubleUnaryOperator inUnit =
                x -> unit == Unit.EIGENVALUES ? x : Math.sqrt(x) / (unit == Unit.HERTZ ? 2 * Math.PI : 1);
        return Stream.of(problem.spectrum(), problem.leading().get(0))
                .flatMapToDouble(block -> Arrays.stream(tabulate(
                        block.size(),
                        j -> Math.abs(inUnit.applyAsDouble(matrix.spectrum(block.size())[j])
                                - inUnit.applyAsDouble(block.points().get(j).doubleValue())))))
                .max()
                .orElseThrow();
    }

    /** A frequency may move by more than its own size, and a share of an angle depends on the winding. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HERTZ   | 3 4         | 1       | 1.5 | Solved
            HERTZ   | 3 4         | 1       | 0.9 | NoSolution
            HERTZ   | 1 1 1 1     | 1 1 1   | 60  | Solved
            RADIANS | 0 0 0       | 0       | 1%  | NoSolution
            HERTZ   | 1 1 3       | 2       | 0   | NoSolution
            RADIANS | 4 3.8 1.8   | 2 2.01  | 0.2 | Solved
            DEGREES | 60 70 280   | 340 30  | 11% | Solved
            DEGREES | 60 70 280   | 340 30  | 1%  | NoSolution
            DEGREES | 356.5 356.5 | -3.5    | 20% | Solved
            DEGREES | 1 1 358     | 2 3     | 11% | Undecided
            """)
    void noSolutionMeansThatNoRepairExists(
            Unit unit, String spectrum, String leading, String tolerance, String verdict) {
        Function<String, Spectrum> read = text -> Spectrum.of(
                unit, Stream.of(text.split(" ", -1)).map(Rational::parse).toList());
        Problem problem = Problem.of(read.apply(spectrum), List.of(read.apply(leading)))
                .withTolerance(Tolerance.parse(tolerance));
        assertThat(SOLVER.solve(problem).getClass().getSimpleName()).isEqualTo(verdict);
    }

    @Test
    void anEmptyArcAcrossTheAngleZeroIsRepaired() {
        Problem.Circle problem = Problem.of(Spectrum.circle("0.002", "2", "4", "5"), Spectrum.circle("-0.5", "0.001"));
        assertThat(SOLVER.solve(problem)).isInstanceOf(Outcome.NoSolution.class);
        CircleSolution<Double> solution =
                SOLVER.solve(problem.withTolerance(Tolerance.parse("0.01"))).orElseThrow();
        assertThat(Unitary.miss(solution, problem)).isBetween(5e-4, 0.01);
    }
}
