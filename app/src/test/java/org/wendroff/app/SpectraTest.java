package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraTest {
    private static final String CMV = "alpha_re,alpha_im\n0.3,0.1\n-0.2,0.4\n0.5,0\n0.6,-0.8\n";

    private static JsonNode solve(Run spectra) {
        return Run.piping(spectra.quiet().out(), "solve - --format json")
                .quiet()
                .json();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--order 2", "--order 1 --order 3 --precision 30", "--order 4 --unit rad/s", "--precision 30"})
    void solvingTheSpectraReturnsTheMatrix(String options) {
        JsonNode result = solve(Run.of("spectra matrix.csv " + options));

        assertThat(Run.numbers(result.get("beta"))).containsExactly(new double[] {2, 2.5, 1.5, 2, 3}, within(1e-11));
        assertThat(Run.numbers(result.get("offdiagonal")))
                .containsExactly(new double[] {1, 0.8, 1.2, 0.9}, within(1e-11));
    }

    @Test
    void solvingTheFrequenciesReturnsTheChain() {
        JsonNode result = solve(Run.of("spectra chain.csv --order 3 --unit hz --chain fixed-free"));

        assertThat(Run.numbers(result.get("masses")))
                .containsExactly(new double[] {2, 2, 1.5, 1.5, 1, 1}, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--circle|1|0",
                "--boundary pi/2|0|1",
                "--unit degrees --boundary 60|0.5|0.8660254037844386",
                "--unit points --boundary -1|-1|0",
                "--unit points --precision 40 --boundary 0.6-0.8i|0.6|-0.8",
                "--boundary -i|0|-1"
            })
    void solvingTheAnglesReturnsTheCmvMatrixAndItsBoundary(String options, double re, double im) {
        JsonNode result = solve(Run.piping(CMV, "spectra - --order 2 " + options));

        assertThat(Run.numbers(result.get("alpha")))
                .containsExactly(new double[] {0.3, 0.1, -0.2, 0.4, 0.5, 0}, within(1e-12));
        assertThat(Run.numbers(result.get("b_n"))).containsExactly(new double[] {0.6, -0.8}, within(1e-12));
        assertThat(Run.numbers(result.get("b_m"))).containsExactly(new double[] {re, im}, within(1e-12));
    }

    @Test
    void aBoundaryHasEveryDigit() {
        JsonNode result = solve(Run.piping(CMV, "spectra - --order 2 --boundary pi/3 --precision 50"));

        assertThat(new BigDecimal(result.at("/b_m/0/0").asText()))
                .isCloseTo(new BigDecimal("0.5"), within(new BigDecimal("1e-48")));
    }

    @ParameterizedTest
    @CsvSource({
        "paper-60.csv,json",
        "paper-60.csv,csv",
        "paper-60.csv,mtx",
        "paper-circle.json,json",
        "paper-circle.json,csv",
        "paper-circle.json,mtx"
    })
    void readsEachExportBack(String problem, String format) {
        JsonNode used = Run.of("solve --format json " + problem).quiet().json().get("used");
        String export =
                Run.of("solve " + problem + " --format " + format).quiet().out();

        JsonNode spectra = Run.piping(
                        export, "spectra - --order " + used.at("/leading/0").size())
                .json();

        assertThat(Run.numbers(spectra.get("spectrum")))
                .containsExactly(Run.numbers(used.get("spectrum")), within(1e-12));
        assertThat(Arrays.stream(Run.numbers(spectra.get("leading")))
                        .map(Math::cos)
                        .sorted()
                        .toArray())
                .containsExactly(
                        Arrays.stream(Run.numbers(used.get("leading")))
                                .map(Math::cos)
                                .sorted()
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void theCsvOfSpectraIsAProblemFile(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("p.csv"),
                Run.of("spectra matrix.csv --order 1,2 --format csv").out());

        JsonNode analysis = Run.in(folder, "analyze p.csv --tolerance auto --format json")
                .quiet()
                .json();

        assertThat(Run.numbers(analysis.at("/used/leading/0"))).containsExactly(new double[] {2}, within(1e-14));
        assertThat(analysis.at("/used/leading/1")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "matrix.csv --order 5|order",
                "matrix.csv --order 2 --boundary 1|--boundary needs a CMV matrix",
                "matrix.csv --unit degrees|does not apply",
                "matrix.csv --chain fixed-free|masses and springs",
                "- --order 1 --boundary 1,2|2 values for 1",
                "- --order 1 --boundary 1 --precision exact|the angle 1 is not rational",
                "paper-line.json|it holds no matrix"
            })
    void refuses(String arguments, String cause) {
        Run.piping(CMV, "spectra " + arguments).refused(cause);
    }
}
