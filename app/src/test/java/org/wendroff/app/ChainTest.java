package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainTest {
    private static final String MEASURED =
            "solve --spectrum tower-modes.csv:free --leading tower-modes.csv:held --unit hz --chain fixed-free";
    private static final String FIT = MEASURED + " --tolerance 0.5% --nearest tower.csv";

    @ParameterizedTest
    @ValueSource(strings = {"exact", "double", "40"})
    void aChainBetweenTwoWallsHasOneMoreSpring(String precision) {
        JsonNode result = Run.of("solve --spectrum (x^2-5x+2)*(x-3) --leading 1,4 --chain fixed-fixed --total-mass 4"
                        + " --format json --precision " + precision)
                .quiet()
                .json();

        assertThat(Run.numbers(result.get("masses"))).containsExactly(new double[] {1, 2, 1}, within(1e-14));
        assertThat(Run.numbers(result.get("springs"))).containsExactly(new double[] {1, 2, 2, 1}, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({
        "fixed-free, 5 6 7, 1 5;2 6;3 7",
        "free-fixed, 5 6 7, 1 5;2 6;3 7",
        "free-fixed, 5 6 7, 1 0;2 5;3 6; 7",
        "free-free, 5 6, 1 5;2 6;3 ",
        "free-free, 5 6, 1 0;2 5;3 6",
        "fixed-fixed, 5 6 7 8, 1 5;2 6;3 7; 8"
    })
    void aChainGoesToItsFrequenciesAndBackThroughAFile(String ends, String springs, String rows) {
        String table = "mass,spring\n" + rows.replace(' ', ',').replace(';', '\n') + "\n";
        Run frequencies = Run.piping(table, "spectra - --order 1 --unit hz --chain " + ends);
        Run saved = Run.piping(frequencies.quiet().out(), "solve - --format csv");

        JsonNode result = Run.piping(
                        Run.piping(saved.quiet().out(), "spectra - --order 2").out(), "solve - --format json")
                .quiet()
                .json();

        assertThat(result.get("chain").asText()).isEqualTo(ends);
        assertThat(Run.numbers(result.get("masses"))).containsExactly(new double[] {1, 2, 3}, within(1e-11));
        assertThat(Run.numbers(result.get("springs")))
                .containsExactly(
                        Arrays.stream(springs.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-11));
    }

    @Test
    void endsThatAreOnlyInferredBringAWarning() {
        assertThat(Run.piping("mass,spring\n1,5\n2,\n", "spectra -").err()).contains("taken for a free-free chain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"double", "30", "exact"})
    void aFitIsAProblemFileThatNeedsNoModel(String precision, @TempDir Path elsewhere) {
        JsonNode result = Run.of(FIT + " --total-mass 2.14e6 --show uncertainty --format json --precision " + precision)
                .json();
        JsonNode again = Run.run(elsewhere, result.toString(), "", "solve - --show uncertainty --format json")
                .json();

        for (String key : List.of("masses", "springs", "residuals", "uncertainty")) {
            assertThat(again.get(key)).isNotEmpty().isEqualTo(result.get(key));
        }
    }

    @Test
    void theReportLeadsWithThePartsAndThenTheFrequencies() {
        assertThat(Run.of(FIT).quiet().out())
                .containsSubsequence(
                        "Masses",
                        "old",
                        "new",
                        "change %",
                        "±",
                        "Springs",
                        "Frequencies in Hz",
                        "wanted",
                        "reached",
                        "miss",
                        "with mass 6 held",
                        "Recurrence coefficients");
    }

    @Test
    void thePlotShowsTheModelAndTheUncertaintyInTheInputsUnit(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("fit.svg");

        Run.of(FIT + " --show uncertainty --plot " + plot).quiet();

        assertThat(Files.readString(plot)).contains("frequency in Hz", "model", "one standard deviation");
    }

    @Test
    void partsThatTheLastDigitDecidesBringAWarning() {
        Run run = Run.of("solve --spectrum 1.611,4.148,6.420,8.190,9.970,11.679"
                + " --leading 2.846,5.582,7.886,9.931,11.679 --unit hz --chain fixed-free --tolerance auto");

        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("undetermined", "mass", "--nearest");
    }

    @Test
    void boundsThatCannotBeKeptAreNeverBroken() {
        Run run = Run.piping(
                "mass,spring,spring_max\n1,1,1.5\n1,1,1.5\n",
                "solve --spectrum 1 --lowest --fix masses --nearest - --format json");

        assertThat(run.code()).isEqualTo(4);
        assertThat(run.json().get("reason").asText()).contains("keeps the bounds", "misses the value 1 by");
        assertThat(run.json().has("springs")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --spectrum 1,2 --lowest | --nearest MODEL
            --spectrum 1,2 --nearest tower.csv --unit hz --chain fixed-free | --lowest
            --spectrum 1,2 --leading 1.5 --held 9 --lowest --nearest tower.csv | the model has only 6
            --spectrum 1,2 --lowest --fix masses --nearest matrix.csv | the model is a matrix
            --spectrum 1,2 --lowest --fix masses --total-mass 3 --nearest tower.csv | total mass 3
            --spectrum 1,2 --lowest --spread 10 --nearest tower.csv | write 10%
            --spectrum 1,2 --lowest --chain fixed-fixed --nearest tower.csv | springs
            """)
    void aModelThatDoesNotSuitIsRefused(String options, String cause) {
        Run.of("solve " + options).refused(cause);
    }
}
