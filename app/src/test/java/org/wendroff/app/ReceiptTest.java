package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result says what was read from each file. */
class ReceiptTest {
    private static final String MODES = "mode,all,held\n1,1.5 Hz,2 Hz\n2,2.5 Hz,\n3,4 Hz,\n";

    @Test
    void jsonListsWhatWasTakenAndPassedOver() {
        Run run = Run.piping(MODES, "solve --spectrum -:all --leading -:held --unit hz --format json");

        assertThat(run.quiet().json().get("read")).isEqualTo(Run.parse("""
                [{"file": "standard input",
                  "lists": [{"name": "spectrum", "from": "column 'all'", "count": 3, "first": "1.5", "last": "4"},
                            {"name": "leading", "from": "column 'held'", "count": 1, "first": "2", "last": "2"}],
                  "passed_over": [{"role": "header", "where": "line 1"},
                                  {"role": "index", "where": "column 'mode'"},
                                  {"role": "unit", "where": "'Hz'"}]}]
                """));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "analyze", "sample", "circuits"})
    void textSaysTheSame(String command) {
        Run run = Run.piping(MODES, command + " --spectrum -:all --unit hz");

        assertThat(run.quiet().out())
                .containsIgnoringWhitespaces("standard input: spectrum from column 'all', 3 values, 1.5 to 4;"
                        + " passed over: values (column 'held'), header (line 1), index (column 'mode'), unit ('Hz')");
    }

    @Test
    void aProblemWithoutSolutionHasItsReceipt() {
        Run run = Run.piping("1.5\n2.5\n4\n", "solve --spectrum - --leading 9 --format json");

        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json().at("/read/0/lists/0/count").asInt()).isEqualTo(3);
    }

    @Test
    void aMatrixHasItsReceipt() {
        JsonNode read = Run.piping("mass,spring\n1,30\n2,40\n", "spectra - --format json")
                .json()
                .get("read");

        assertThat(read.findValuesAsText("name")).containsExactly("masses", "springs");
    }

    @Test
    void aListThatAnOptionReplacesIsLeftOut() {
        Run run = Run.piping("spectrum,leading\n1,1.5\n2,\n", "solve - --leading 1.25 --format json");

        assertThat(run.json().get("read").findValuesAsText("name")).containsExactly("spectrum");
    }

    @Test
    void inlineListsHaveNone() {
        assertThat(Run.of("solve --format json" + Run.LINE).json().has("read")).isFalse();
    }
}
