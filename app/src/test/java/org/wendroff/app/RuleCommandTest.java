package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.value.Rational;

class RuleCommandTest {
    private static final String AUTOCORRELATION = "moments\n4\n2\n-1\n-2\n";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            text           # double   # a Gauss-Kronrod rule of 5 nodes, exact to degree 7
            text           # symbolic # P_5(x) = x^5 - 25/21*x^3 + 2/7*x
            json           # 20       # "gauss_weights": ["1", "1"]
            json           # exact    # "gamma": ["1/3", "4/15", "9/35", "1/3"]
            csv            # 5        # -0.57735,0.49091,1,0,0.26667,0.5164
            mtx            # 5        # 5 4 0.57735
            latex          # 5        # $3$ & $0$ & $0.62222$ & $0$
            latex-fragment # 5        # 0.62222
            wolfram        # exact    # "polynomial" -> {0, 2/7, 0, -25/21, 0, 1}
            """)
    void eachFormatHoldsARule(String format, String precision, String part) {
        Run run = Run.of("rule legendre --nodes 2 --kronrod --format " + format + " --precision " + precision);
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains(part);
    }

    @ParameterizedTest
    @ValueSource(strings = {"double", "30", "exact", "symbolic"})
    void anAutocorrelationGivesItsReflectionCoefficients(String precision) {
        JsonNode rule = Run.piping(AUTOCORRELATION, "rule - --circle --nodes 4 --format json --precision " + precision)
                .quiet()
                .json();
        assertThat(Run.numbers(rule.get("reflection"))).containsExactly(-0.5, 2.0 / 3, -0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"double", "30", "exact"})
    void aMissingRuleIsAVerdict(String precision) {
        Run run = Run.of("rule hermite --nodes 3 --kronrod --precision " + precision);
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).contains("no Kronrod extension", "gamma_6");
    }

    @Test
    void aUnitGovernsTheTableAndTheFixedNodes() {
        String table = "angle (deg),weight\n0,1\n90,1\n180,1\n270,1\n";
        JsonNode rule = Run.piping(table, "rule - --nodes 2 --unit degrees --fixed 45 --format json")
                .quiet()
                .json();
        assertThat(Run.numbers(rule.get("nodes")))
                .containsExactly(new double[] {Math.PI / 4, 5 * Math.PI / 4}, within(1e-15));
        JsonNode squares = Run.piping("1.0\n3.0\n", "rule - --nodes 1 --unit rad/s --format json")
                .quiet()
                .json();
        assertThat(Run.numbers(squares.get("nodes"))).containsExactly(5);
    }

    @Test
    void roundedMomentsSayWhatTheyLeaveMeaningful() {
        String moments = IntStream.rangeClosed(1, 40)
                .mapToObj(k -> Rational.of(1, k).toDecimal(16).toString())
                .collect(Collectors.joining("\n", "moments\n", ""));
        Run verdict = Run.piping(moments, "rule - --nodes 20");
        assertThat(verdict.code()).isEqualTo(3);
        assertThat(verdict.out())
                .contains("the first at fault is that of order", "only the first 11 of the 20 coefficients");
        Run rule = Run.piping(moments, "rule - --nodes 8");
        assertThat(rule.code()).isZero();
        assertThat(rule.err()).contains("all 8 coefficients");
        Run.piping(moments, "rule - --nodes 2").quiet();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void aRuleIsAMeasureAgain(String format) {
        String line =
                Run.of("rule laguerre(2) --nodes 6 --format " + format).quiet().out();
        JsonNode shorter =
                Run.piping(line, "rule - --nodes 3 --format json").quiet().json();
        assertThat(Run.numbers(shorter.get("gamma"))).containsExactly(new double[] {3, 8}, within(1e-14));
        assertThat(shorter.get("mass").asDouble()).isCloseTo(2, within(1e-15));

        String circle = Run.piping(AUTOCORRELATION, "rule - --circle --nodes 4 --format " + format)
                .out();
        assertThat(Run.numbers(Run.piping(circle, "rule - --nodes 3 --format json")
                        .json()
                        .get("alpha")))
                .containsExactly(new double[] {0.5, 0, -2.0 / 3, 0}, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "mtx"})
    void aRulesMatrixHasItsNodes(String format) {
        String rule = Run.of("rule chebyshev_u --nodes 2 --format " + format).out();
        assertThat(Run.numbers(Run.piping(rule, "spectra -").json().get("spectrum")))
                .containsExactly(new double[] {-0.5, 0.5}, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "legendre --nodes 7 --kronrod",
                "hermite --nodes 400",
                "hermite --nodes 5 --precision exact",
                "legendre --nodes 1",
                "laguerre(1e6) --nodes 24",
                "- --circle --nodes 4"
            })
    void aRuleIsPlotted(String words, @TempDir Path folder) throws IOException {
        Run.run(folder, AUTOCORRELATION, "", "rule " + words + " --plot rule.svg")
                .quiet();
        assertThat(Files.readString(folder.resolve("rule.svg")))
                .contains("Weights")
                .doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            legendre                               | --nodes N must say
            legendre --nodes 0                     | at least 1
            legendre --nodes 99999999999           | at most 1000000
            legendre(5) --nodes 5                  | write legendre, and give the number of nodes apart
            lobatto --nodes 5                      | is none of the families
            jacobi(-1,0) --nodes 5                 | must exceed -1
            bath.csv --nodes 5                     | no such file
            legendre --nodes 5 --fixed 1,1         | the same point
            legendre --nodes 5 --fixed -1,0,1      | one or two nodes
            legendre --nodes 5 --fixed 1 --kronrod | no fixed nodes
            legendre --nodes 5 --circle            | a measure on the line
            legendre --nodes 5 --unit degrees      | does not apply
            --nodes 2 -- -:1                       | picked by their name
            - --nodes 3                            | the orders 0 to 5, but has only 4 values
            - --nodes 2 --circle --kronrod         | not on the circle
            """)
    void badInputIsToldItsCause(String words, String cause) {
        Run.piping(AUTOCORRELATION, "rule " + words).refused(cause);
    }
}
