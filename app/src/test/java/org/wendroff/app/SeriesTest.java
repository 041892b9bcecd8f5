package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wendroff.cli.Environment;
import org.wendroff.cli.ExitCode;

/** The commands that write one result after another. */
class SeriesTest {
    private static String problem(int id) {
        return "{\"id\": " + id + ", \"spectrum\": [0, " + (2 * id + 2) + "], \"leading\": [" + (id + 1) + "]}\n";
    }

    @Test
    void listsThePapersCircuits() {
        List<JsonNode> circuits = Run.of("circuits --precision exact --format json" + Run.LINE)
                .quiet()
                .jsonLines();

        assertThat(circuits)
                .extracting(circuit -> Run.texts(circuit.get("weights")))
                .containsExactly(List.of("4/15", "2/3", "0", "2/15"), List.of("2/15", "0", "2/3", "4/15"));
    }

    @Test
    void listsTheFirstOfAVastNumberOfCircuitsAndSaysSo() {
        String spectrum = IntStream.range(0, 2000).mapToObj(String::valueOf).collect(Collectors.joining(","));
        String leading =
                IntStream.range(1, 1000).mapToObj(k -> (2 * k - 1) + ".5").collect(Collectors.joining(","));

        Run run = Run.of("circuits --limit 5 --format json --spectrum " + spectrum + " --leading " + leading);

        assertThat(run.code()).isZero();
        assertThat(run.jsonLines()).hasSize(5);
        assertThat(run.err()).contains("the first 5 of about 1.07e301 circuits");
    }

    @Test
    void aSeedGivesTheSameDistinctMembersInEveryBackend() {
        String command = "sample --count 3 --seed 11 --format json" + Run.LINE;
        List<JsonNode> doubles = Run.of(command).quiet().jsonLines();
        List<JsonNode> digits =
                Run.of(command + " --precision 30 --threads 1").quiet().jsonLines();

        assertThat(doubles).hasSize(3).extracting(member -> member.get("beta")).doesNotHaveDuplicates();
        for (int i = 0; i < 3; i++) {
            assertThat(Run.numbers(digits.get(i).get("beta")))
                    .containsExactly(Run.numbers(doubles.get(i).get("beta")), within(1e-13));
        }
        assertThat(Run.of(command.replace("11", "12")).jsonLines().get(0)).isNotEqualTo(doubles.get(0));
    }

    @Test
    void aBatchKeepsItsOrder() {
        int count = 2000;
        String input = IntStream.range(0, count).mapToObj(SeriesTest::problem).collect(Collectors.joining());

        List<JsonNode> results =
                Run.piping(input, "batch --precision exact").quiet().jsonLines();

        assertThat(results)
                .extracting(
                        result -> result.get("id") + ": " + result.at("/beta/0").asText())
                .isEqualTo(IntStream.range(0, count)
                        .mapToObj(id -> id + ": " + (id + 1))
                        .toList());
    }

    @Test
    void aBatchAnswersEveryLine() {
        String input = problem(1) + """
                not JSON

                {"id": "typo", "spectrum": [1, "x"]}
                {"spectrum": [1, 2], "leading": [3]}
                {"spectrum": [1, 2], "precision": "quad"}
                {"spectrum": [1, 1.00000000000000000001]}
                """ + problem(2);

        List<JsonNode> results = Run.piping(input, "batch -").quiet().jsonLines();

        assertThat(results)
                .extracting(result -> result.get("status").asText())
                .containsExactly("solved", "error", "error", "unsolvable", "error", "undecided", "solved");
        assertThat(results.get(2).get("id").asText()).isEqualTo("typo");
        assertThat(results.get(2).get("line").asInt()).isEqualTo(4);
        assertThat(results.get(2).get("reason").asText()).contains("value 2: 'x' is not a number");
    }

    @Test
    void anEmptyBatchHasNoResults() {
        assertThat(Run.piping("", "batch").quiet().out()).isEmpty();
    }

    @Test
    void aBatchAnswersEachLineBeforeTheNextArrives() throws Exception {
        Pipe questions = Pipe.open();
        Pipe answers = Pipe.open();
        var environment = new Environment(
                Run.DATA,
                Channels.newInputStream(questions.source()),
                Channels.newOutputStream(answers.sink()),
                OutputStream.nullOutputStream(),
                "",
                Environment.Terminal.NONE);
        var code = CompletableFuture.supplyAsync(
                () -> new Program(environment).run("batch"), work -> new Thread(work).start());

        try (OutputStream ask = Channels.newOutputStream(questions.sink());
                var hear = new BufferedReader(Channels.newReader(answers.source(), StandardCharsets.UTF_8))) {
            for (int id = 0; id < 2; id++) {
                ask.write(problem(id).getBytes(StandardCharsets.UTF_8));
                assertThat(Run.parse(hear.readLine()).get("id").asInt()).isEqualTo(id);
            }
        }
        assertThat(code.get()).isEqualTo(ExitCode.DONE);
    }
}
