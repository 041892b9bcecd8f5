package org.wendroff.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wendroff.doubles.Inputs.SOLVER;
import static org.wendroff.doubles.Inputs.tabulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.problem.Model;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.Outcome;
import org.wendroff.rule.Measure;
import org.wendroff.rule.Rule;
import org.wendroff.rule.RuleProblem;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Rules in doubles, against closed forms and the integrals that define them. */
class RuleTest {
    private static RuleProblem classical(String family, int nodes) {
        return RuleProblem.of(new Measure.Classical(family), nodes);
    }

    private static Rule<Double> solved(RuleProblem problem) {
        return SOLVER.rule(problem).orElseThrow();
    }

    private static String verdict(RuleProblem problem) {
        Outcome<Rule<Double>> outcome = SOLVER.rule(problem);
        assertThat(outcome).isInstanceOf(Outcome.NoSolution.class);
        return outcome.failure().orElseThrow();
    }

    private static double integral(Rule<Double> rule, int power) {
        return IntStream.range(0, rule.size())
                .mapToDouble(j -> rule.weights().get(j) * Math.pow(rule.nodes().get(j), power))
                .sum();
    }

    private static void assertRelative(double[] actual, double[] expected, double error) {
        assertThat(actual).hasSameSizeAs(expected);
        assertThat(tabulate(actual.length, j -> actual[j] / expected[j]))
                .containsExactly(tabulate(actual.length, j -> 1), within(error));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            legendre          | 2                  | 0     | 0.3333333333333333
            chebyshev_t       | 3.141592653589793  | 0     | 0.5
            chebyshev_u       | 1.5707963267948966 | 0     | 0.25
            gegenbauer(0)     | 3.141592653589793  | 0     | 0.5
            gegenbauer(-1/4)  | 5.244115108584239  | 0     | 0.6666666666666666
            jacobi(1/2,-1/2)  | 3.141592653589793  | -0.5  | 0.5
            jacobi(-0.9,0)    | 10.717734625362931 | 0.8181818181818182 | 0.8268398268398268
            laguerre          | 1                  | 1     | 2
            laguerre(-1/2)    | 1.772453850905516  | 0.5   | 0.75
            hermite           | 1.772453850905516  | 0     | 0.5
            hermite_e         | 2.5066282746310007 | 0     | 1
            """)
    void eachFamilyHasItsMassAndItsFirstMoments(String family, double mass, double first, double second) {
        Rule<Double> rule = solved(classical(family, 9));
        assertThat(rule.degree()).isEqualTo(17);
        assertThat(tabulate(3, k -> integral(rule, k) / mass))
                .containsExactly(new double[] {1, first, second}, within(1e-15));
    }

    @Test
    void aLongRuleHasItsLastDigits() {
        int n = 1001;
        Rule<Double> rule = solved(classical("chebyshev_u", n));
        assertThat(rule.nodes().toDoubles())
                .containsExactly(tabulate(n, j -> Math.sin(Math.PI * (j - n / 2) / (n + 1))), within(4e-16));
        assertRelative(
                rule.weights().toDoubles(),
                tabulate(n, j -> Math.PI / (n + 1) * Math.pow(Math.sin(Math.PI * Math.min(j + 1, n - j) / (n + 1)), 2)),
                1e-15);
    }

    /** The values are those of mpmath, from each family's formula for its weights. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hermite            | 400  | 0    | 2.8041056667198744721e-334
            laguerre           | 200  | 199  | 1.0275119665029364767e-332
            jacobi(9999,89999) | 24   | 23   | 2.9028005434241788021e-16
            jacobi(-9/10,0)    | 1024 | 1023 | 0.262159098569740975646621
            """)
    void aWeightIsRightRelativeToItself(String family, int n, int index, String share) {
        Rule<Double> rule = solved(classical(family, n));
        Rational found =
                rule.weights().exact(index).divide(rule.mass().orElseThrow().exact(0));
        assertThat(found.divide(Rational.parse(share)).doubleValue()).isCloseTo(1, within(1e-15));
        assertThat(rule.weights().exact()).allMatch(weight -> weight.signum() > 0);
    }

    @Test
    void lobattoAndRadau() {
        Rule<Double> lobatto = solved(classical("legendre", 5).withFixed(Rational.of(-1), Rational.ONE));
        double inner = Math.sqrt(3.0 / 7);
        assertThat(lobatto.nodes().toDoubles()).containsExactly(new double[] {-1, -inner, 0, inner, 1}, within(2e-16));
        assertThat(lobatto.weights().toDoubles()).containsExactly(0.1, 49.0 / 90, 32.0 / 45, 49.0 / 90, 0.1);

        Rule<Double> radau = solved(classical("laguerre", 8).withFixed(Rational.ZERO));
        assertThat(radau.nodes().get(0)).isZero();
        assertThat(radau.degree()).isEqualTo(14);
        double[] factorials =
                tabulate(16, k -> IntStream.rangeClosed(1, k).asDoubleStream().reduce(1, (a, b) -> a * b));
        assertRelative(tabulate(15, k -> integral(radau, k)), Arrays.copyOf(factorials, 15), 1e-14);
        assertThat(integral(radau, 15) / factorials[15]).isLessThan(0.9999);
    }

    @Test
    void aFixedNodeInsideTheSupportMayCostTheRule() {
        assertThat(verdict(classical("legendre", 4).withFixed(Rational.ZERO))).contains("node of the Gauss rule of 3");
        assertThat(verdict(classical("legendre", 3).withFixed(Rational.of(1, 5), Rational.of(3, 10))))
                .contains("gamma_2");
        assertThat(solved(classical("legendre", 3).withFixed(Rational.of(1, 2))).warnings())
                .singleElement()
                .asString()
                .contains("2.228", "outside");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 10, 40})
    void kronrodsRuleKeepsTheGaussRuleAndHasItsDegree(int n) {
        Rule<Double> gauss = solved(classical("legendre", n));
        Rule<Double> rule = solved(classical("legendre", n).withKronrod());
        assertThat(tabulate(n, j -> rule.nodes().get(2 * j + 1)))
                .isEqualTo(gauss.nodes().toDoubles());
        assertThat(rule.gaussWeights().orElseThrow().toDoubles())
                .isEqualTo(gauss.weights().toDoubles());
        assertThat(rule.degree()).isEqualTo(3 * n + 1 + n % 2);
        assertThat(tabulate(rule.degree() + 1, k -> integral(rule, k)))
                .containsExactly(tabulate(rule.degree() + 1, k -> k % 2 == 0 ? 2.0 / (k + 1) : 0), within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"hermite, 3", "hermite, 4", "hermite, 50", "laguerre, 2", "gegenbauer(8), 30"})
    void someMeasuresHaveNoKronrodRule(String family, int n) {
        assertThat(verdict(classical(family, n).withKronrod())).contains("no Kronrod extension");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, -1e7})
    void aLongTableFarFromZeroHasTheRuleOfItsTranslate(double shift) {
        var random = new Random(1);
        double[] nodes = tabulate(4000, j -> Math.scalb((double) random.nextInt(1 << 20), -20));
        double[] weights = random.doubles(nodes.length).toArray();
        Rule<Double> near =
                solved(RuleProblem.of(Measure.Discrete.of(nodes, weights), 20).withFixed(Rational.ONE));

        Rule<Double> far =
                solved(RuleProblem.of(Measure.Discrete.of(tabulate(nodes.length, j -> nodes[j] + shift), weights), 20)
                        .withFixed(Rational.of(shift + 1)));

        assertRelative(far.weights().toDoubles(), near.weights().toDoubles(), 1e-11);
        assertRelative(far.nodes().toDoubles(), tabulate(20, j -> near.nodes().get(j) + shift), 1e-15);
    }

    /** Equal weights on 0 … n − 1 have γ_k = k² (n² − k²) / (4 (4k² − 1)). Long tables take another way than short ones. */
    @ParameterizedTest
    @ValueSource(ints = {20, 50, 30_000})
    void aTableHasItsCoefficientsInAnyOrderAndWithAnyRepeats(int n) {
        List<double[]> rows = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            rows.addAll(
                    j % 7 == 0
                            ? List.of(new double[] {j, 0.25}, new double[] {j, 0.75}, new double[] {-j - 0.5, 0})
                            : List.of(new double[] {j, 1}));
        }
        Collections.shuffle(rows, new Random(n));
        Rule<Double> rule = solved(RuleProblem.of(
                Measure.Discrete.of(
                        tabulate(rows.size(), j -> rows.get(j)[0]), tabulate(rows.size(), j -> rows.get(j)[1])),
                20));
        JacobiMatrix<Double> matrix = rule.jacobi().orElseThrow();
        assertRelative(matrix.beta().toDoubles(), tabulate(20, k -> (n - 1) / 2.0), 1e-12);
        assertRelative(
                matrix.gamma().toDoubles(),
                tabulate(
                        19,
                        i -> Math.pow(i + 1, 2)
                                * ((double) n * n - Math.pow(i + 1, 2))
                                / (16 * Math.pow(i + 1, 2) - 4)),
                1e-12);
        assertThat(rule.mass().orElseThrow().get(0)).isEqualTo(n);
    }

    /** On a fine grid, e^(−x²) has Hermite's γ_k = k/2. Its many small updates must not drift. */
    @Test
    void aFineGridGivesItsWeightFunction() {
        double[] nodes = tabulate(200_000, j -> (j - 99_999.5) / 8192);
        double[] weights = tabulate(nodes.length, j -> Math.exp(-nodes[j] * nodes[j]));
        Rule<Double> rule = solved(RuleProblem.of(Measure.Discrete.of(nodes, weights), 20));
        assertRelative(rule.jacobi().orElseThrow().gamma().toDoubles(), tabulate(19, k -> (k + 1) / 2.0), 3e-13);
    }

    @Test
    void aGradedTableIsItsOwnRule() {
        double[] nodes = tabulate(40, j -> Math.pow(3, j - 39));
        double[] weights = tabulate(40, j -> Math.pow(100, j - 39));
        Rule<Double> rule = solved(RuleProblem.of(Measure.Discrete.of(nodes, weights), 40));
        assertRelative(rule.nodes().toDoubles(), nodes, 1e-15);
        assertRelative(rule.weights().toDoubles(), weights, 1e-15);
    }

    @Test
    void aMeasureMustHaveEnoughPoints() {
        Measure table = Measure.Discrete.of(new double[] {1, 2, 1, 3}, new double[] {1, 1, 1, 0});
        assertThat(verdict(RuleProblem.of(table, 3))).contains("only 2 points");
        Measure split = new Measure.Matrix(Model.Jacobi.symmetric(new double[] {1, 2, 3}, new double[] {1, 0}));
        assertThat(verdict(RuleProblem.of(split, 3))).contains("only 2 points");
        assertThatThrownBy(() ->
                        SOLVER.rule(RuleProblem.of(Measure.Discrete.of(new double[] {1}, new double[] {-1}), 1)))
                .isInstanceOf(InvalidInputException.class);
    }

    /** Wilkinson's largest eigenvalues agree to 14 digits. The weights are those of mpmath's eigenvectors. */
    @Test
    void closeNodesKeepTheirWeights() {
        var wilkinson = Model.Jacobi.symmetric(tabulate(21, k -> Math.abs(k - 10)), tabulate(20, k -> 1));
        Rule<Double> rule = solved(RuleProblem.of(new Measure.Matrix(wilkinson), 21));
        assertThat(rule.weights().get(20)).isCloseTo(0.3018668815212656, within(1e-15));
        assertThat(rule.weights().get(19)).isCloseTo(0.3018668815213609, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1 0          | false | order 0, the mass
            1 2 3 4       | false | order 2, and those before it give a rule of 1 node
            1 0 1 0 1/2 0 | false | order 4, and those before it give a rule of 2 nodes
            1 0 1 0 1 0   | false | a measure of only 2 points
            1 0 1 0 1 5   | false | order 5, and
            1 1/2 -1      | true  | order 2, and
            1 0 -1 0      | true  | a measure of only 2 points
            1 0 -1 0 0    | true  | order 4, and
            """)
    void momentsOfNoSuchMeasureNameTheFirstAtFault(String values, boolean circle, String reason) {
        List<Real> moments =
                Arrays.stream(values.split(" ", -1)).map(Real::parse).toList();
        int nodes = circle ? moments.size() : moments.size() / 2;
        assertThat(verdict(RuleProblem.of(Measure.Moments.of(moments, circle), nodes)))
                .contains(reason);
    }

    /** With no, one or two fixed nodes, and from a short table or a long one. */
    @ParameterizedTest
    @CsvSource({"6, 0", "40, 0", "40, 1", "40, 2", "12000, 0"})
    void aRuleOnTheCircleIntegratesAsItsTableDoes(int points, int fixed) {
        var random = new Random(points);
        double[] angles = random.doubles(points, -3, 3).toArray();
        double[] weights = random.doubles(points).toArray();
        Measure.Discrete table = Measure.Discrete.of(angles, weights);
        Real[] known = Arrays.copyOf(new Real[] {Rational.ONE, Rational.of(4)}, fixed);
        Rule<Double> rule = solved(RuleProblem.of(new Measure.Discrete(table.nodes(), table.weights(), true), 6)
                .withFixed(known));
        assertThat(rule.degree()).isEqualTo(fixed == 2 ? 4 : 5);
        assertThat(rule.nodes())
                .containsAll(Arrays.stream(known).map(Real::doubleValue).toList());
        assertThat(fourier(rule.nodes().toDoubles(), rule.weights().toDoubles(), rule.degree()))
                .containsExactly(fourier(angles, weights, rule.degree()), within(1e-14 * points));
    }

    private static double[] fourier(double[] angles, double[] weights, int degree) {
        return tabulate(
                2 * degree + 2,
                i -> IntStream.range(0, angles.length)
                        .mapToDouble(j -> weights[j] * Math.cos(i / 2 * angles[j] - i % 2 * Math.PI / 2))
                        .sum());
    }
}
