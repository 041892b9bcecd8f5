package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
    private static JsonNode solve(String options) {
        return Run.of("solve --format json " + options).quiet().json();
    }

    /** The coefficients, in either geometry. */
    private static double[] coefficients(JsonNode result) {
        return Stream.of("beta", "gamma", "alpha", "b_n")
                .filter(result::has)
                .flatMapToDouble(key -> Arrays.stream(Run.numbers(result.get(key))))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "symbolic", "30"})
    void equalSpacingGivesPerfectStateTransfer(String precision) {
        JsonNode result = solve("--spectrum -7,-5,-3,-1,1,3,5,7 --persymmetric --precision " + precision);

        assertThat(Run.numbers(result.get("gamma"))).containsExactly(7, 12, 15, 16, 15, 12, 7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "double", "30"})
    void anUnevenSpectrumGivesAMatrixThatIsItsMirrorImage(String precision) {
        JsonNode result = solve("--spectrum -7,-4,-1,0,3,4 --persymmetric --precision " + precision);

        for (String key : List.of("beta", "gamma")) {
            List<String> values = Run.texts(result.get(key));
            assertThat(IntStream.range(0, values.size()).mapToObj(k -> values.get(values.size() - 1 - k)))
                    .containsExactlyElementsOf(values);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--spectrum 1,3,5 --modified 2,4,7",
                "--spectrum 1,3,5 --modified 0,2,4",
                "--spectrum 1,2,4,8,9 --trailing 3,5",
                "--spectrum 1,2,4,6,7 --leading 3,5 --symmetric",
                "--spectrum 0,1,3,7 --persymmetric",
                "--circle --spectrum 0,pi/2,pi --modified pi/3,2pi/3,3pi/2",
                "--circle --spectrum 0,pi/3,pi,3pi/2 --persymmetric",
                "--circle --spectrum 0,pi/3,pi,3pi/2 --trailing pi/2,5pi/3",
                "--circle --spectrum pi/3,2pi/3,-pi/3,-2pi/3 --leading pi/2,-pi/2 --symmetric",
                "--lsf pi/3,pi/2,2pi/3"
            })
    void roundedResultsAgreeAndSolveAgain(String problem) {
        JsonNode doubles = solve(problem);
        JsonNode digits = solve(problem + " --precision 30");

        assertThat(coefficients(doubles)).containsExactly(coefficients(digits), within(1e-12));
        for (JsonNode result : List.of(doubles, digits, solve(problem + " --precision exact"))) {
            assertThat(result.at("/check/passed").asBoolean()).isTrue();
            assertThat(Run.piping(result.toString(), "solve - --format json")
                            .quiet()
                            .json())
                    .isEqualTo(result);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"double", "25", "exact"})
    void everySymmetricSampleHasNoDiagonal(String precision) {
        List<JsonNode> samples = Run.of("sample --spectrum legendre(7) --leading legendre(3) --symmetric --count 5"
                        + " --format json --precision " + precision)
                .jsonLines();

        assertThat(samples)
                .hasSize(5)
                .allSatisfy(
                        sample -> assertThat(Run.numbers(sample.get("beta"))).containsOnly(0.0));
        assertThat(samples).map(sample -> sample.get("gamma")).doesNotHaveDuplicates();
    }

    @Test
    void aSymmetryLowersTheDimension() {
        String problem = "analyze --spectrum -3..3 --leading -1/2,1/2 --format json";

        assertThat(Run.of(problem).quiet().json().get("dimension").asInt()).isEqualTo(4);
        assertThat(Run.of(problem + " --symmetric")
                        .quiet()
                        .json()
                        .get("dimension")
                        .asInt())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve - --format json", "batch -"})
    void aTrailingSpectrumMayBeTheOnlyConditionOfAFile(String command) {
        JsonNode result = Run.piping("{\"spectrum\": [1, 2, 3, 4], \"trailing\": [1.25]}", command)
                .quiet()
                .json();

        assertThat(result.at("/beta/3").asDouble()).isCloseTo(1.25, within(1e-14));
    }

    @Test
    void anOptionThatChoosesTheMemberKeepsAFilesTrailingBlock() {
        JsonNode result = Run.piping(
                        "{\"spectrum\": [1, 2, 3, 4], \"trailing\": [1.25]}", "solve - --uniform --format json")
                .quiet()
                .json();

        assertThat(result.at("/beta/3").asDouble()).isCloseTo(1.25, within(1e-14));
    }

    @Test
    void theSignsAreThoseOfSignalProcessing() {
        Run frequencies = Run.piping("lpc\n1\n-0.9\n", "spectra - --lsf").quiet();
        JsonNode back = Run.piping(frequencies.out(), "solve - --show reflection,lpc --format json")
                .quiet()
                .json();

        assertThat(Run.numbers(frequencies.json().get("lsf")))
                .containsExactly(new double[] {Math.acos(0.9)}, within(1e-15));
        assertThat(Run.numbers(back.get("reflection"))).containsExactly(new double[] {-0.9}, within(1e-15));
        assertThat(Run.numbers(back.get("lpc"))).containsExactly(new double[] {1, -0.9}, within(1e-15));
    }

    @Test
    void aBatchTakesFrequenciesFrameByFrame() {
        List<JsonNode> frames = Run.piping(
                        "{\"lsf\": [\"pi/3\"]}\n{\"lsf\": [1, 0.5]}\n{\"lsf\": [\"pi/3\", \"2pi/3\"]}\n",
                        "batch - --show reflection")
                .jsonLines();

        assertThat(frames).map(frame -> frame.get("status").asText()).containsExactly("solved", "unsolvable", "solved");
        assertThat(Run.numbers(frames.get(0).get("reflection"))).containsExactly(new double[] {-0.5}, within(1e-15));
        assertThat(Run.numbers(frames.get(2).get("reflection"))).containsExactly(new double[2], within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "'--spectrum 0.4,1.7,3,5 --leading 1,4', hessenberg",
        "'--spectrum 1,2,-1,-2,0 --leading 1.5,-1.5 --symmetric', hessenberg",
        "'--spectrum 1,2,-1,-2,0 --leading 1.5,-1.5 --symmetric', matrix"
    })
    void aUnitaryMatrixThatIsWrittenIsReadAgain(String problem, String form) {
        JsonNode result = solve("--circle " + problem + " --show " + form);
        String table = result.get(form)
                .valueStream()
                .map(row -> row.valueStream()
                        .map(z -> !z.isArray() || z.get(1).asDouble() == 0
                                ? Double.toString(Run.numbers(z)[0])
                                : (z.get(0) + "+" + z.get(1) + "i").replace("+-", "-"))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));

        Run spectra = Run.piping(table, "spectra - --circle --order 2").quiet();

        assertThat(coefficients(
                        Run.piping(spectra.out(), "solve - --format json").json()))
                .containsExactly(coefficients(result), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --spectrum 1,3,5 --modified 2,2.5,7 | 2.5
            --spectrum 1,3,5 --modified 2,3,7 | 3
            --spectrum 1,2,5 --leading 3 --symmetric | 2
            --spectrum -1,0,1 --leading 0.25 --symmetric | 0.25
            --circle --spectrum 1,-1,2.5 --symmetric | 2.5
            --spectrum 1,2,3,4 --trailing 3.25,3.5 | 3.25
            --lsf 0.3,1.2,0.9 | 1.2
            --lsf 0.3,3.5 | 3.5
            --spectrum 1.5,2,3 --chain free-free | 1.5
            """)
    void dataWithoutTheStructureGetsAVerdictThatNamesAValue(String problem, String value) {
        Run run = Run.of("solve --format json " + problem);

        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json().get("reason").asText()).contains(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --spectrum 1,3,5 --modified 2,4 | 2
            --spectrum 1,3,5 --modified 2,4,7 --leading 2 | leading
            --spectrum 1,3,5 --modified 2,4,7 --persymmetric | mirror symmetry
            --spectrum 1,3,5 --persymmetric --parameters 1,2,3 | member
            --spectrum 1,3,5 --lsf 1,2 | --spectrum
            --spectrum 1,3,5 --show reflection | circle
            --spectrum 1,3,5 --chain fixed-free --end-ratio 2 | two walls
            """)
    void optionsThatContradictEachOtherAreRefused(String problem, String cause) {
        Run.of("solve " + problem).refused(cause);
    }
}
