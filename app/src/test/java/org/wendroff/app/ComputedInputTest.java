package org.wendroff.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.value.Rational;

/** Where a reader computes the α's, the results are those of the α's themselves, at any precision. */
class ComputedInputTest {
    /** Levinson's step up, in fractions. */
    private static List<Rational> polynomial(List<Rational> reflection) {
        List<Rational> a = List.of(Rational.ONE);
        for (Rational k : reflection) {
            List<Rational> lower = a;
            int p = a.size();
            a = IntStream.rangeClosed(0, p)
                    .mapToObj(j ->
                            j == 0 ? Rational.ONE : j == p ? k : lower.get(j).add(k.multiply(lower.get(p - j))))
                    .toList();
        }
        return a;
    }

    private static String column(String name, List<Rational> values) {
        return values.stream().map(Rational::toString).collect(joining("\n", name + "\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "spectra - --lsf --precision 450,lsf",
        "rule - --nodes 3 --precision 450 --format json,weights",
        "rule - --nodes 3 --precision exact --format json,alpha"
    })
    void aPredictionPolynomialGivesWhatItsReflectionCoefficientsDo(String command, String key) {
        Rational tail = Rational.parse("1e-500").divide(Rational.of(7));
        List<Rational> k = IntStream.of(3, -7, 11)
                .mapToObj(q -> Rational.of(1, q).add(tail))
                .toList();

        assertThat(Run.piping(column("lpc", polynomial(k)), command).json().get(key))
                .isNotEmpty()
                .isEqualTo(Run.piping(column("reflection", k), command).json().get(key));
    }

    @Test
    void aReflectionCoefficientNearOneCostsTheOthersNoDigits() {
        Rational nearOne = Rational.ONE.subtract(Rational.parse("1e-450"));
        List<Rational> k = List.of(Rational.of(1, 3), nearOne, Rational.of(1, 7).add(Rational.parse("1e-500")));

        assertThat(Run.piping(column("lpc", polynomial(k)), "rule - --nodes 2 --format json")
                        .json()
                        .at("/alpha/0/0")
                        .asDouble())
                .isEqualTo(-1.0 / 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv"})
    void anExactResultWithRootsHasItsSpectrum(String format) {
        String exact = Run.of(
                        "solve --circle --unit degrees --spectrum 30,60,180,270 --leading 45,225 --precision exact --format "
                                + format)
                .out();

        assertThat(exact).contains("sqrt");
        assertThat(Run.piping(exact, "spectra - --unit degrees --precision 60")
                        .json()
                        .get("spectrum"))
                .hasToString("[30,60,180,270]");
        assertThat(Run.piping(exact, "spectra - --precision exact").err()).contains("it is irrational");
    }

    @Test
    void anIrrationalAlphaNearTheCircleKeepsItsRho() {
        assertThat(Run.piping(
                                "{\"alpha\": [[\"sqrt(1 - 2e-200)\", 0]], \"b_n\": [1, 0]}",
                                "rule - --nodes 2 --format json")
                        .json()
                        .at("/rho/0")
                        .asDouble())
                .isCloseTo(Math.sqrt(2) * 1e-100, withinPercentage(1e-13));
    }

    /** The cyclic shift times z = 0.6 + 0.8i has z among its eigenvalues, and the short entries give b_n 40 digits. */
    @Test
    void theShortEntriesOfAUnitaryMatrixKeepTheDigitsOfTheirProducts() {
        int n = 40;
        String shift = IntStream.range(0, n)
                .mapToObj(j -> ((j + 1) % n + 1) + " " + (j + 1) + " 0.6 0.8\n")
                .collect(joining("", "%%MatrixMarket matrix coordinate complex general\n40 40 40\n", ""));

        assertThat(Run.piping(shift, "spectra - --precision 50 --format csv").out())
                .contains("0.9272952180016122324285124629224288040570741085722");
    }
}
