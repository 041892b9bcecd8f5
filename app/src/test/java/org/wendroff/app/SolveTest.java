package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.value.Limits;

class SolveTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                Run.LINE,
                " paper-line.json",
                " --spectrum 4,1,3,2 --leading 3.5,1.5",
                " --spectrum paper-line.json --leading paper-line.json",
                " --method paper" + Run.LINE,
                " --circuit-coefficients 1,1" + Run.LINE,
                " --weights 3,5,5,3" + Run.LINE,
                " --trailing 5/2" + Run.LINE
            })
    void solvesThePapersExample(String problem) {
        JsonNode result = Run.of("solve --precision exact --format json" + problem)
                .quiet()
                .json();

        assertThat(Run.texts(result.get("beta"))).containsExactly("5/2", "5/2", "5/2", "5/2");
        assertThat(Run.texts(result.get("gamma"))).containsExactly("1", "15/16", "9/16");
        assertThat(result.at("/check/passed").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Run.CIRCLE,
                " paper-circle.json",
                " --unit degrees --spectrum 450,-120,300 --leading 0,-180",
                " --circle --unit turns --spectrum 1/4,2/3,5/6 --leading 0,0.5",
                " --circle --spectrum i,-0.5-0.8660254037844386j,0.5-0.8660254037844386j --leading 1,-1"
            })
    void solvesThePapersExampleOnTheCircle(String problem) {
        JsonNode result = Run.of("solve --format json" + problem).quiet().json();

        assertThat(Run.numbers(result.get("alpha")))
                .containsExactly(new double[] {0, 0, 1 - Math.sqrt(3), 0}, within(1e-14));
        assertThat(Run.numbers(result.get("b_n"))).containsExactly(new double[] {0, 1}, within(1e-14));
    }

    @Test
    void takesAListThatStartsWithAMinusSign() {
        JsonNode result = Run.of("solve --spectrum -1,1 --leading -1/2 --precision exact --format json")
                .quiet()
                .json();

        assertThat(Run.texts(result.get("beta"))).containsExactly("-1/2", "1/2");
    }

    @Test
    void optionsOverrideTheFile() {
        String file = """
                {"spectrum": [1, 2, 3], "leading": [9], "precision": "double", "member": {"weights": [7, 7, 7]}}""";

        JsonNode result = Run.piping(
                        file, "solve - --leading 3/2,5/2 --parameters 1,1,1 --precision exact --format json")
                .quiet()
                .json();

        assertThat(Run.texts(result.get("gamma"))).containsExactly("1/4", "3/4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve" + Run.LINE,
                "solve --precision 40 --parameters 1,1,3,1" + Run.LINE,
                "solve paper-60.csv",
                "solve --show weights,moments,polynomials,zeros,matrix,parameters,trailing,system" + Run.LINE,
                "solve --show weights,moments,polynomials,zeros,matrix,parameters,trailing,system" + Run.CIRCLE,
                "solve --circle --spectrum i,-0.5-0.866j,0.5-0.866j --leading 1,-1",
                "solve --spectrum 3,1,2 --weights 1,1e-400,1",
                "solve --spectrum 4,1,3,2 --leading 1.5,3.5 --uniform",
                "sample --spectrum 4,1,3,2 --leading 1.5,3.5 --seed 3",
                "solve --spectrum modes.csv:all --leading modes.csv:held --unit hz --chain fixed-free --nearest chain.csv",
                "solve --spectrum 1,2,3,4 --leading 2.001,2.5 --tolerance 0.01",
                "solve --spectrum 0,2,4,6 --leading 1,3,5 --leading 3",
                "solve --precision symbolic --parameters 1,1,s,1" + Run.LINE
            })
    void aResultSolvesToTheSameMatrix(String command) {
        Run first = Run.of(command + " --format json");
        JsonNode again = Run.piping(first.out(), "solve - --format json").json();

        assertThat(again.get("status").asText()).isEqualTo("solved");
        assertThat(List.of("beta", "gamma", "alpha", "b_n", "masses", "springs"))
                .allSatisfy(key -> assertThat(again.path(key).toString())
                        .isEqualTo(first.json().path(key).toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "analyze", "circuits", "sample"})
    void reportsThatNoSolutionExists(String command) {
        Run run = Run.of(command + " --spectrum 1,2,3,4 --leading 3.4,3.6 --format json");

        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json().get("status").asText()).isEqualTo("unsolvable");
        assertThat(run.err()).contains("3.4 and 3.6 both lie between 3 and 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "sample", "circuits"})
    void namesAPrecisionWhenValuesCollide(String command) {
        String colliding =
                command + " --spectrum 1,1.00000000000000000002,3 --leading 1.00000000000000000001 --format json";
        Run run = Run.of(colliding);

        assertThat(run.code()).isEqualTo(4);
        assertThat(run.json().get("status").asText()).isEqualTo("undecided");
        assertThat(Run.of(colliding + " " + run.err().replaceAll("(?s).*(--precision \\d+).*", "$1"))
                        .code())
                .isZero();
    }

    @Test
    void skipsTheCheckOnRequest() {
        assertThat(Run.of("solve --no-check --threads 1 --format json" + Run.LINE)
                        .quiet()
                        .json()
                        .has("check"))
                .isFalse();
    }

    @Test
    void putsTheReadersNotesInTheResultAndOnStandardError() {
        Run run = Run.piping("Run 7\n1.5\n2.5\n", "solve --spectrum - --format json");

        assertThat(run.err()).contains("warning: standard input, line 1: 'Run 7' is taken for a title");
        assertThat(Run.texts(run.json().get("warnings")))
                .singleElement()
                .asString()
                .contains("'Run 7'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "solve|no spectrum is given",
                "solve --spectrum 1,2 --leading 0,1,2|look swapped",
                "solve --spectrum 1,nan|--spectrum, value 2: 'nan' is not a finite number",
                "solve --spectrum 1,1e999999999 --precision exact|limit",
                "solve --spectrum 1 2 3|needs quotes",
                "solve --spectrum 1,2,3 --leading 1.5 2.5|needs quotes",
                "solve absent.json|absent.json: there is no such file",
                "solve ..|it is a folder",
                "solve paper-line.json --precision quad|'quad' is unknown; give a number of digits, or NAME or NAME:DIGITS with one of apfloat, double, exact",
                "solve paper-line.json --precision 0|between 1 and the limit",
                "solve paper-line.json --precision 99999999999999|between 1 and the limit",
                "solve paper-line.json --precision double:20|takes no number of digits",
                "solve --circle --spectrum 1,2,3 --leading 1.5 --precision exact|--precision 30",
                "solve paper-line.json --uniform --weights 1|--weights and --uniform both choose the member",
                "solve paper-line.json --parameters 1,1|4",
                "solve paper-line.json --tolerance -1|--tolerance: a tolerance cannot be negative",
                "solve paper-line.json --unit furlongs|--unit: 'furlongs' is none of",
                "solve paper-line.json --decimal dot|--decimal: 'dot' is none of",
                "solve paper-line.json --show all|'all' is no section",
                "solve paper-line.json --format xml|--format: 'xml' is none of",
                "solve paper-line.json --threads 0|--threads must be at least 1",
                "solve paper-line.json --lead 1|Did you mean --leading?",
                "solve paper-line.json --spectrum 1 --spectrum 2|only once",
                "analyze paper-line.json --format mtx|cannot hold an analysis",
                "sample paper-line.json --count 0|--count must be at least 1",
                "circuits paper-line.json --limit -1|--limit cannot be negative",
                "circuits --spectrum 0,2,4,6 --leading 1,3,5 --leading 3|one leading spectrum",
                "batch problems.jsonl --precision quad|'quad' is unknown",
                "solv|Did you mean solve?",
                "help solv|'solv' is none of",
                "\"\"|a command is needed"
            })
    void refusesBadUsage(String command, String cause) {
        Run.of(command).refused(cause);
    }

    @Test
    void refusesDenseOutputBeforeTheWork() {
        String many = IntStream.rangeClosed(0, Limits.denseOrder())
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));

        Run.of("solve --show matrix --spectrum " + many).refused("--show matrix");
    }
}
