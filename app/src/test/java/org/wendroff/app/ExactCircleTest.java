package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exact values on the circle, in each format. */
class ExactCircleTest {
    private static final String PAPER = "solve" + Run.CIRCLE + " --precision exact --show matrix --format ";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            text    # (1 - sqrt(3))*i
            json    # "rho_squared": ["1", "2*sqrt(3) - 3"]
            latex   # \\sqrt{2\\,\\sqrt{3} - 3}
            latex   # \\frac{4\\,\\pi }{3}
            wolfram # (1 - Sqrt[3]) + (0)*I
            wolfram # {Pi/2, 4*Pi/3, 5*Pi/3}
            csv     # 1 - sqrt(3),0,sqrt(2*sqrt(3) - 3)
            mtx     # 1 2 -0.73205080756887729353 0
            """)
    void eachFormatSpellsRoots(String format, String part) {
        assertThat(Run.of(PAPER + format).out()).contains(part);
    }

    @Test
    void aResultSolvesToItself() {
        Run first = Run.of(
                "solve --circle --spectrum 1,0.6+0.8i,i,-1,-i --leading 0.8+0.6i,-0.6-0.8i --precision exact --format json");
        assertThat(first.err()).contains("a rational one");
        assertThat(Run.numbers(first.json().get("alpha"))).hasSize(8);
        assertThat(Run.piping(first.out(), "solve - --format json")
                        .quiet()
                        .json()
                        .get("alpha"))
                .isEqualTo(first.json().get("alpha"));
    }

    @Test
    void aClosedFormHoldsItsSymbolAndItsRoots() {
        JsonNode alpha = Run.of("solve" + Run.CIRCLE + " --parameters 1,1,s --precision symbolic --format json")
                .quiet()
                .json()
                .get("alpha");
        assertThat(alpha.at("/0/0").asText()).isEqualTo("(2*s - 2)/(s + 1) - sqrt(3)*(s - 1)/(s + 1)");
        assertThat(Run.of("solve" + Run.CIRCLE + " --parameters 1,1,3 --format json")
                        .json()
                        .at("/alpha/0/0")
                        .asDouble())
                .isCloseTo(1 - Math.sqrt(3) / 2, within(1e-15));
    }

    @Test
    void anExactSolutionIsPlotted(@TempDir Path folder) throws IOException {
        Run.in(folder, "solve" + Run.CIRCLE + " --precision exact --plot p.svg").quiet();
        assertThat(Files.readString(folder.resolve("p.svg"))).contains("Verblunsky");
    }
}
