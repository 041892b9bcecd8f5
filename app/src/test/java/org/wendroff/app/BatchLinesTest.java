package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A line of a batch does what its command does. The lines here have single quotes, which the reader takes too. */
class BatchLinesTest {
    private static final String LINE = "'spectrum': [1, 2, 3, 4], 'leading': ['3/2', '7/2']";

    private static JsonNode answer(String keys) {
        return answer(keys, "batch");
    }

    private static JsonNode answer(String keys, String command) {
        List<JsonNode> answers = Run.piping("{" + keys.replace("LINE", LINE) + "}", command)
                .quiet()
                .jsonLines();
        assertThat(answers).hasSize(1);
        return answers.get(0);
    }

    private static Run command(String words) {
        return Run.of(words.replace(" LINE", Run.LINE) + " --format json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            LINE, 'show': ['weights', 'zeros'], 'no_check': true | solve LINE --show weights,zeros --no-check
            LINE, 'show': 'weights,zeros', 'no_check': false, 'threads': 2 | solve LINE --show weights,zeros
            LINE, 'command': 'solve', 'parameters': [1, 1, '1/3', 1], 'uniform': false | solve LINE --parameters 1,1,1/3,1
            LINE, 'command': 'solve', 'trailing': [2.25], 'weights': null | solve LINE --trailing 2.25
            LINE, 'uniform': true | solve LINE --uniform
            'spectrum': '1..5', 'leading': [2.5], 'nearest': 'matrix.csv' | solve --spectrum 1,2,3,4,5 --leading 2.5 --nearest matrix.csv
            LINE, 'circle': true | solve LINE --circle
            LINE, 'command': 'ANALYZE' | analyze LINE
            'problem': 'paper-line.json', 'leading': [2.5] | solve paper-line.json --leading 2.5
            'command': 'spectra', 'matrix': 'chain.csv', 'order': [2, 3], 'unit': 'hz' | spectra chain.csv --order 2,3 --unit hz
            'command': 'rule', 'source': 'jacobi(1/2,0)', 'nodes': 4, 'fixed': [-1, 1], 'total_mass': 1 | rule jacobi(1/2,0) --nodes 4 --fixed -1,1 --total-mass 1
            'command': 'rule', 'source': 'matrix.csv', 'nodes': 1, 'kronrod': true | rule matrix.csv --nodes 1 --kronrod
            'spectrum': '1..4', 'trailing': [2.5] | solve --spectrum 1..4 --trailing 2.5
            'spectrum': '1..4', 'trailing': [2.5], 'command': 'analyze' | analyze --spectrum 1..4 --trailing 2.5
            'spectrum': '1..4', 'command': 'solve', 'trailing': [2.5], 'uniform': true | solve --spectrum 1..4 --trailing 2.5 --uniform
            'spectrum': [1, 2, 4], 'persymmetric': true, 'symmetric': false | solve --spectrum 1,2,4 --persymmetric
            'spectrum': [1, 2], 'modified': [1.5, 3] | solve --spectrum 1,2 --modified 1.5,3
            'lsf': [0.3, 0.9, 1.4], 'show': ['reflection', 'lpc'] | solve --lsf 0.3,0.9,1.4 --show reflection,lpc
            LINE, 'chain': 'fixed-fixed', 'end_ratio': 2 | solve LINE --chain fixed-fixed --end-ratio 2
            'spectrum': [2.96], 'leading': [[7.6], [4.0]], 'held': [4, 6], 'lowest': true, 'fix': 'masses', 'spread': 0.2, 'tolerance': '2%', 'unit': 'hz', 'chain': 'fixed-free', 'nearest': 'chain.csv', 'show': 'uncertainty' | solve --spectrum 2.96 --leading 7.6 --leading 4.0 --held 4,6 --lowest --fix masses --spread 0.2 --tolerance 2% --unit hz --chain fixed-free --nearest chain.csv --show uncertainty
            'command': 'sample', 'spectrum': [1, 2], 'leading': [3] | sample --spectrum 1,2 --leading 3
            """)
    void aLineGetsTheAnswerOfItsCommand(String keys, String words) {
        assertThat(((ObjectNode) answer(keys)).without("read").toString())
                .isEqualTo(((ObjectNode) command(words).json()).without("read").toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'sample', 'count': 3, 'seed': -5, 'show': 'weights' | sample LINE --count 3 --seed -5 --show weights
            'sample' | sample LINE
            'circuits', 'precision': 'exact' | circuits LINE --precision exact
            'circuits', 'limit': 0 | circuits LINE --limit 0
            """)
    void aSeriesIsOneLineThatSolvesAgain(String keys, String words) {
        JsonNode series = answer("LINE, 'command': " + keys);
        assertThat(series.get("status").asText()).isEqualTo("solved");
        assertThat(series.get("results"))
                .containsExactlyElementsOf(command(words).jsonLines());
        assertThat(Run.numbers(Run.piping(series.toString(), "batch").json().get("beta")))
                .containsExactly(2.5, 2.5, 2.5, 2.5);
    }

    @Test
    void aSeriesThatIsCutShortSaysSo() {
        String keys = "LINE, 'command': 'circuits', 'limit': 1, 'id': 'few'";
        assertThat(answer(keys).at("/warnings/0").asText()).contains("the first 1 of 2 circuits");
        assertThat(Run.piping("{" + keys.replace("LINE", LINE) + "}", "batch --format text")
                        .out())
                .contains("few", "the first 1 of 2", "1. support {1, 2, 4}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'beta': [2, 2, 2], 'gamma': [0.5, '1/2']}",
                "{'beta': [2, 2, 2], 'offdiagonal': [0.7071067811865476, 0.7071067811865476], 'status': 'solved'}",
                "[[2, 0.7071067811865476, 0], [0.7071067811865476, 2, 0.7071067811865476], [0, 0.7071067811865476, 2]]"
            })
    void aMatrixMayStandInline(String matrix) {
        JsonNode spectra = answer("'command': 'spectra', 'id': 7, 'order': 1, 'matrix': " + matrix);
        assertThat(Run.numbers(spectra.get("spectrum"))).containsExactly(new double[] {1, 2, 3}, within(1e-14));
        assertThat(spectra.get("id").asInt()).isEqualTo(7);
        assertThat(spectra.has("read")).isFalse();

        JsonNode nearest = answer("'spectrum': [1, 2, 3], 'leading': [1.5], 'nearest': " + matrix);
        assertThat(nearest.at("/fit/converged").asBoolean()).isTrue();
        JsonNode verdict = answer("'spectrum': [1, 2, 3], 'leading': [9], 'nearest': " + matrix);
        ((ObjectNode) verdict).put("leading", 1.5);
        assertThat(Run.piping(verdict.toString(), "batch").json().get("beta")).isEqualTo(nearest.get("beta"));
    }

    @Test
    void aResultOnTheCircleGoesBackAsAnObjectOrAsRows() {
        JsonNode result = answer("'circle': true, 'spectrum': [1, 2, 4], 'leading': [0.3, 3], 'show': 'matrix'");
        for (JsonNode matrix : List.of(result, result.get("matrix"))) {
            JsonNode spectra = answer("'command': 'spectra', 'geometry': 'circle', 'order': [2], 'boundary': "
                    + result.get("b_m") + ", 'matrix': " + matrix);
            assertThat(Run.numbers(spectra.get("spectrum"))).containsExactly(new double[] {1, 2, 4}, within(1e-14));
            assertThat(Run.numbers(spectra.get("leading"))).containsExactly(new double[] {0.3, 3}, within(1e-14));
        }
    }

    @Test
    void eachFrameOfLineSpectralFrequenciesHasItsOwnVerdictAndItsWayBack() {
        List<JsonNode> frames = Run.piping(
                        "{'lsf': [0.3, 0.9, 1.4]}\n{'lsf': [0.9, 0.3]}\n{'lsf': [0.5, 2]}", "batch --show reflection")
                .jsonLines();
        assertThat(frames)
                .extracting(frame -> frame.get("status").asText())
                .containsExactly("solved", "unsolvable", "solved");
        for (String matrix : List.of(
                frames.get(2).toString(), "{'reflection': " + frames.get(2).get("reflection") + "}")) {
            assertThat(Run.numbers(answer("'command': 'spectra', 'lsf': true, 'matrix': " + matrix)
                            .get("lsf")))
                    .containsExactly(new double[] {0.5, 2}, within(1e-14));
        }
    }

    @Test
    void aModelAndItsBoundsMayStandInline() {
        JsonNode fit =
                answer("'spectrum': [0.4], 'lowest': true, 'tolerance': '1%', 'chain': 'fixed-free', 'fix': 'masses',"
                        + " 'nearest': {'masses': [1, 1], 'springs': [1, 1], 'spring_max': [1.01, null]}");
        assertThat(fit.at("/springs/0").asDouble()).isEqualTo(1.01);
        assertThat(fit.at("/residuals/spectrum/0").asDouble()).isCloseTo(0, within(0.004));
    }

    @Test
    void theKeysOfAResultChooseNoMember() {
        assertThat(answer("'spectrum': '1..4', 'trailing': [2.5], 'status': 'solved'")
                        .has("trailing_block"))
                .isFalse();
        assertThat(answer("LINE, 'parameters': [1, 1, 9, 1]").at("/warnings/0").asText())
                .contains("is passed over");
        assertThat(Run.numbers(answer("LINE, 'command': 'solve', 'status': 'solved', 'parameters': [1, 1, 9, 1]")
                        .get("beta")))
                .containsExactly(2.5, 2.5, 2.5, 2.5);
    }

    @Test
    void theOptionsOfTheBatchOverrideEveryCommandThatHasThem() {
        String batch = "batch --precision exact --show moments";
        JsonNode solved = answer("LINE, 'precision': 30, 'show': 'weights'", batch);
        assertThat(solved.get("precision").asText()).isEqualTo("exact");
        assertThat(solved.fieldNames()).toIterable().contains("moments").doesNotContain("weights");
        assertThat(answer("'command': 'spectra', 'matrix': [[1, 2], [2, 1]], 'precision': 30", batch)
                        .get("precision")
                        .asText())
                .isEqualTo("exact");
    }

    @Test
    void aFileIsLookedForBesideTheBatch(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("J.csv"), "beta;gamma\n1,5;1\n1,5;\n");
        Path batch = Files.writeString(
                folder.resolve("lines.jsonl"), "{'command': 'spectra', 'matrix': 'J.csv', 'decimal': 'comma'}");
        assertThat(Run.numbers(Run.of("batch " + batch).json().get("spectrum")))
                .containsExactly(new double[] {0.5, 2.5}, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'command': 'batch' | 'batch' is none of: solve, analyze
            LINE, 'count': 2 | the key 'count' is unknown; solve takes
            LINE, 'plot': 'J.svg' | the key 'plot' is unknown
            LINE, 'no_check': 1 | true or false is expected
            LINE, 'show': ['sums'] | 'sums' is no section
            LINE, 'uniform': true, 'member': 'uniform' | 'uniform' and 'member' both choose the member
            LINE, 'command': 'sample', 'count': [2, 3] | '2, 3' is not a whole number
            LINE, 'nearest': '-' | standard input: it holds the batch
            'command': 'spectra' | no matrix is given
            'command': 'spectra', 'matrix': '-' | standard input: it holds the batch
            'command': 'spectra', 'beta': [1] | the key 'beta' is unknown; spectra takes
            'command': 'spectra', 'matrix': {'beta': [1, 2]} | neither 'gamma' nor 'offdiagonal'
            'command': 'spectra', 'matrix': [[2]], 'boundary': 1 | needs a CMV matrix
            'command': 'spectra', 'matrix': [[1]], 'version': 2 | format version '2'
            """)
    void aBadLineIsToldItsCause(String keys, String cause) {
        JsonNode error = answer("'id': 'bad', " + keys);
        assertThat(error.get("status").asText()).isEqualTo("error");
        assertThat(error.get("id").asText()).isEqualTo("bad");
        assertThat(error.get("reason").asText()).contains(cause);
    }
}
