package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wendroff.doubles.Inputs.SOLVER;
import static org.wendroff.doubles.Inputs.tabulate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Member;
import org.wendroff.problem.Prior;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.result.Uncertainty;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Unit;

class MeasuredFitTest {
    private static final double ERROR = 0.005;
    private static final Tolerance TOLERANCE = Tolerance.parse("0.5%");

    /** The lowest frequencies of a chain: free, and with mass m + 1 held. */
    private record Survey(int m, double[] free, double[] held) {
        static Survey of(Springs chain, int m, int free, int held) {
            return new Survey(
                    m,
                    Arrays.copyOf(chain.frequencies(chain.masses().length), free),
                    held == 0 ? new double[0] : Arrays.copyOf(chain.frequencies(m), held));
        }

        /** Each value errs by a little less than the tolerance allows. */
        Survey noisy(Random random) {
            return new Survey(
                    m,
                    tabulate(free.length, j -> free[j] / (1 + random.nextDouble(-ERROR, ERROR))),
                    tabulate(held.length, j -> held[j] / (1 + random.nextDouble(-ERROR, ERROR))));
        }

        Problem.Line fitting(Prior prior) {
            Spectrum.Line spectrum = Spectrum.line(Unit.RADIANS_PER_SECOND, free);
            Problem.Line problem = free.length == prior.model().order()
                    ? Problem.of(spectrum, Spectrum.line(Unit.RADIANS_PER_SECOND, held))
                    : Problem.ofLowestModes(
                            spectrum,
                            held.length == 0 ? Map.of() : Map.of(m, Spectrum.line(Unit.RADIANS_PER_SECOND, held)));
            return problem.asChain(
                            ChainLayout.of(prior.model().asChain().orElseThrow().ends()))
                    .withMember(new Member.MostProbable(prior));
        }

        void isMetBy(Springs chain, double share) {
            Survey reached = of(chain, m, free.length, held.length);
            for (List<double[]> pair : List.of(List.of(free, reached.free), List.of(held, reached.held))) {
                double[] wanted = Arrays.stream(pair.get(0)).sorted().toArray();
                for (int j = 0; j < wanted.length; j++) {
                    assertThat(pair.get(1)[j]).isCloseTo(wanted[j], within(share * wanted[j]));
                }
            }
        }
    }

    private static double[] logarithms(Springs chain) {
        return Arrays.stream(chain.parts()).map(Math::log).toArray();
    }

    private static double[] deviations(LineSolution<Double> solution) {
        Uncertainty all = solution.uncertainty();
        return Stream.concat(all.massesOrDiagonal().stream(), all.springsOrOffDiagonal().stream())
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"8, 7, 8, 7, 0.6", "12, 4, 12, 4, 0.7", "12, 11, 4, 2, 0.95"})
    void aFitComesNearerToTheTruthAndKnowsHowNear(int n, int m, int free, int held, double ratio) {
        var random = new Random(n + m);
        double[] ratios = new double[60];
        long covered = 0;
        for (int trial = 0; trial < ratios.length; trial++) {
            Springs truth = Springs.random(n, Ends.FIXED_FREE, random);
            Springs model = truth.perturbed(0.08, random);
            Survey survey = Survey.of(truth, m, free, held).noisy(random);

            LineSolution<Double> solution = SOLVER.solve(
                            survey.fitting(Prior.of(model.model())).withTolerance(TOLERANCE))
                    .orElseThrow();

            Springs fitted = Springs.of(solution);
            survey.isMetBy(fitted, ERROR);
            ratios[trial] = Inputs.distance(logarithms(fitted), logarithms(truth))
                    / Inputs.distance(logarithms(model), logarithms(truth));
            double[] deviation = deviations(solution);
            covered += IntStream.range(0, 2 * n)
                    .filter(i -> Math.abs(fitted.parts()[i] - truth.parts()[i]) <= 2 * deviation[i])
                    .count();
        }
        Arrays.sort(ratios);
        assertThat(ratios[ratios.length / 2]).isLessThanOrEqualTo(ratio);
        assertThat(covered / (2.0 * n * ratios.length)).isBetween(0.90, 0.99);
    }

    @ParameterizedTest
    @EnumSource
    void aModelThatFitsAlreadyHardlyMoves(Ends ends) {
        Springs model = Springs.random(8, ends, new Random(3));
        Survey exact = Survey.of(model, 7, 8, 7);
        var typed = new Survey(
                7,
                tabulate(8, j -> Math.rint(1000 * exact.free()[j]) / 1000),
                tabulate(7, j -> Math.rint(1000 * exact.held()[j]) / 1000));

        LineSolution<Double> solution = SOLVER.solve(
                        typed.fitting(Prior.of(model.model())).withTolerance(TOLERANCE))
                .orElseThrow();

        assertThat(logarithms(Springs.of(solution))).containsExactly(logarithms(model), within(ERROR));
        double[] reached = Springs.of(solution).frequencies(8);
        assertThat(solution.residuals().spectrum().stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray())
                .containsExactly(tabulate(8, j -> reached[j] - typed.free()[j]), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void aLostQuarterOfASpringIsTheLargestChange(int storey) {
        var model = new Springs(tabulate(8, i -> 30 - i), tabulate(8, i -> 5000 - 400 * i), Ends.FIXED_FREE);
        var damaged = new Springs(
                model.masses(), tabulate(8, i -> model.springs()[i] * (i == storey ? 0.75 : 1)), Ends.FIXED_FREE);
        Problem.Line problem = Survey.of(damaged, 7, 6, 4)
                .noisy(new Random(storey))
                .fitting(Prior.of(model.model()).fixing(Prior.Part.MASS))
                .withTolerance(TOLERANCE);

        Springs fitted = Springs.of(SOLVER.solve(problem).orElseThrow());

        assertThat(fitted.masses()).containsExactly(model.masses(), within(1e-12));
        assertThat(IntStream.range(0, 8)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> Math.abs(fitted.springs()[i] / model.springs()[i] - 1))))
                .contains(storey);
    }

    private static Prior boundedSprings(Springs model, double share) {
        return Prior.of(model.model())
                .fixing(Prior.Part.MASS)
                .withBounds(IntStream.range(0, model.springs().length)
                        .mapToObj(i -> new Prior.Bound(
                                Prior.Part.SPRING,
                                i,
                                Optional.of(Rational.of(model.springs()[i] * (1 - share))),
                                Optional.of(Rational.of(model.springs()[i] * (1 + share)))))
                        .toList());
    }

    @Test
    void targetsAreMetWithinBoundsOrNotAtAll() {
        Springs model = Springs.random(12, Ends.FIXED_FREE, new Random(5));
        double[] own = model.frequencies(12);
        var targets = new Survey(0, tabulate(3, j -> 1.05 * own[j]), new double[0]);

        Springs tuned = Springs.of(
                SOLVER.solve(targets.fitting(boundedSprings(model, 0.11))).orElseThrow());

        targets.isMetBy(tuned, 1e-10);
        for (int i = 0; i < 12; i++) {
            assertThat(tuned.springs()[i]).isCloseTo(model.springs()[i], withinPercentage(11 + 1e-10));
        }
        // Springs that gain at most 10% raise no frequency by 5%.
        assertThat(SOLVER.solve(targets.fitting(boundedSprings(model, 0.10))))
                .isInstanceOfSatisfying(
                        Outcome.Undecided.class,
                        undecided -> assertThat(undecided.reason()).contains("keeps the bounds", "misses the value"));
    }

    @Test
    void aLongChainNeedsOnlyItsLowestModes() {
        var random = new Random(11);
        Springs truth = Springs.random(200, Ends.FIXED_FREE, random);
        Survey survey = Survey.of(truth, 0, 10, 0).noisy(random);

        LineSolution<Double> solution = SOLVER.solve(
                        survey.fitting(Prior.of(truth.perturbed(0.08, random).model()))
                                .withTolerance(TOLERANCE))
                .orElseThrow();

        survey.isMetBy(Springs.of(solution), ERROR);
    }

    @Test
    void aMatrixIsFittedToo() {
        var random = new Random(2);
        Inputs.Tridiagonal truth = Inputs.disordered(9, 0.1, random);
        Inputs.Tridiagonal model = truth.perturbed(0.05, random);
        Problem.Line problem = truth.problem(8)
                .withTolerance(Tolerance.parse("0.001"))
                .withMember(new Member.MostProbable(Prior.of(model.model())));

        LineSolution<Double> solution = SOLVER.solve(problem).orElseThrow();

        Inputs.Tridiagonal fitted = Inputs.Tridiagonal.of(solution);
        assertThat(fitted.miss(problem)).isLessThanOrEqualTo(0.001);
        assertThat(fitted.distanceTo(truth)).isLessThan(model.distanceTo(truth) / 10);
        assertThat(SOLVER.solve(solution.problem()).orElseThrow().matrix().beta())
                .isEqualTo(solution.matrix().beta());
    }

    @Test
    void theUncertaintyWithoutAModelIsTheScatterOfNoisySolves() {
        var random = new Random(4);
        var truth = new Springs(new double[] {2, 2, 1.5}, new double[] {900, 800, 700}, Ends.FIXED_FREE);
        Survey exact = Survey.of(truth, 2, 3, 2);
        double[] squares = new double[6];
        int trials = 400;
        for (int trial = 0; trial < trials; trial++) {
            double[] parts = Springs.of(solveAlone(exact.noisy(random))).parts();
            Arrays.setAll(squares, i -> squares[i] + Math.pow(parts[i] - truth.parts()[i], 2));
        }

        double[] deviation = deviations(solveAlone(exact));

        for (int i = 0; i < squares.length; i++) {
            assertThat(deviation[i]).isCloseTo(Math.sqrt(squares[i] / trials), withinPercentage(15));
        }
    }

    private static LineSolution<Double> solveAlone(Survey survey) {
        return SOLVER.solve(Problem.of(
                                Spectrum.line(Unit.RADIANS_PER_SECOND, survey.free()),
                                Spectrum.line(Unit.RADIANS_PER_SECOND, survey.held()))
                        .asChain(Rational.of(11, 2))
                        .withTolerance(TOLERANCE))
                .orElseThrow();
    }
}
