package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that release 1.0 wrote or read. They are never edited: every later release must open them, whole. */
class FormatOneTest {
    private static final Path FILES = Path.of("src/test/resources/format-1").toAbsolutePath();

    /** What a later release may word otherwise, or prove in another way. */
    private static final Set<String> FREE = Set.of("reason", "warnings", "check", "fit", "certificate");

    private static final String SECTIONS = "weights,moments,polynomials,zeros,matrix,parameters,trailing,system";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "line.json; solve --show " + SECTIONS,
                "exact.json; solve",
                "digits.json; solve",
                "symbolic.json; solve",
                "wide.json; solve --show weights",
                "circle.json; solve --show weights,moments,polynomials",
                "points.json; solve",
                "tolerance.json; solve",
                "chain.json; solve",
                "blocks.json; solve",
                "certificate.json; solve",
                "unsolvable.json; solve",
                "undecided.json; solve",
                "analysis.json; analyze",
                "spectra.json; solve"
            })
    void aResultGivesItselfAgain(String file, String command) throws IOException {
        assertKept(
                file,
                Run.parse(Files.readString(FILES.resolve(file))),
                Run.in(FILES, command + " " + file + " --format json").json());
    }

    @Test
    void samplesAreABatch() throws IOException {
        List<String> lines = Files.readAllLines(FILES.resolve("samples.jsonl"));
        for (String command : List.of("batch samples.jsonl", "sample --count 2 --seed 1 --format json" + Run.LINE)) {
            List<JsonNode> results = Run.in(FILES, command).quiet().jsonLines();
            assertThat(results).hasSameSizeAs(lines);
            for (int i = 0; i < lines.size(); i++) {
                assertKept(command, Run.parse(lines.get(i)), results.get(i));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"problem.json", "problem.csv"})
    void aProblemKeepsItsAnswer(String file) {
        JsonNode result = Run.in(FILES, "solve " + file + " --precision exact --format json")
                .quiet()
                .json();
        assertThat(Run.texts(result.get("gamma"))).containsExactly("15/16", "1", "7/16");
    }

    @ParameterizedTest
    @ValueSource(strings = {"line.json", "matrix.csv", "matrix.mtx"})
    void aMatrixKeepsItsSpectrum(String file) {
        JsonNode problem =
                Run.in(FILES, "spectra " + file + " --order 2").quiet().json();
        assertThat(Run.numbers(problem.get("spectrum"))).containsExactly(new double[] {1, 2, 3, 4}, within(1e-14));
    }

    private static void assertKept(String place, JsonNode then, JsonNode now) {
        assertThat(now).as(place).isNotNull();
        if (then.isObject()) {
            for (Map.Entry<String, JsonNode> entry : then.properties()) {
                if (!FREE.contains(entry.getKey())) {
                    assertKept(place + "/" + entry.getKey(), entry.getValue(), now.get(entry.getKey()));
                }
            }
        } else if (then.isArray()) {
            assertThat(now).as(place).hasSameSizeAs(then);
            IntStream.range(0, then.size()).forEach(i -> assertKept(place + "/" + i, then.get(i), now.get(i)));
        } else if (then.isNumber()) {
            assertThat(now.isNumber()).as(place).isTrue();
            assertThat(now.doubleValue())
                    .as(place)
                    .isCloseTo(then.doubleValue(), within(1e-12 * Math.max(1, Math.abs(then.doubleValue()))));
        } else if (then.asText().matches(".*\\de-\\d{4}")) {
            assertThat(new BigDecimal(now.asText()))
                    .as(place)
                    .isCloseTo(new BigDecimal(then.asText()), withinPercentage(1e-10));
        } else {
            assertThat(now).as(place).isEqualTo(then);
        }
    }
}
