package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's promises about digits, verdicts and advice. */
class HardInputTest {
    private static final String FIFTH_ROOTS = "alpha_re,alpha_im\n1/2,0\n1/3,0\n1/4,0\n1/5,0\n1,0\n";

    @ParameterizedTest
    @ValueSource(strings = {"turns", "degrees", "radians", "points"})
    void theMemberOfAGivenMatrixHasItsDigitsInEveryUnit(String unit) {
        JsonNode problem = Run.piping(FIFTH_ROOTS, "spectra - --order 3 --precision 20 --unit " + unit)
                .quiet()
                .json();
        assertThat(Run.texts(problem.at("/member/parameters"))).containsExactly("9", "1", "1", "1", "1");
    }

    @Test
    void aPointHasNoWrongDigit() {
        JsonNode problem = Run.piping(FIFTH_ROOTS, "spectra - --order 3 --precision 20 --unit points")
                .quiet()
                .json();
        assertThat(problem.at("/leading/1").asText()).isEqualTo("-0.5+0.86602540378443864676372317075i");
    }

    @Test
    void aFitHasAllItsDigits() {
        JsonNode result = Run.of("solve --spectrum -7,-5,-3,-1,1,3,5,7 --uniform --precision 30 --format json")
                .quiet()
                .json();
        assertThat(Run.texts(result.get("gamma"))).containsExactly("7", "12", "15", "16", "15", "12", "7");
    }

    @Test
    void aFitOnTheCircleHasTheDigitsOfAFinerOne() {
        Function<Integer, BigDecimal> rho = digits -> new BigDecimal(
                Run.of("solve --circle --spectrum 1,2,3,4,6 --leading 1.5,3.5 --uniform --format json --precision "
                                + digits)
                        .quiet()
                        .json()
                        .at("/rho/2")
                        .asText());
        assertThat(rho.apply(25).subtract(rho.apply(45)).abs()).isLessThan(new BigDecimal("1e-25"));
    }

    @Test
    void roundingToFewDigitsHidesNoMove() {
        String problem =
                "solve --spectrum 0,2,4,6 --leading 1,3,5 --leading 3.00000000001 --precision 10 --format json --tolerance ";
        assertThat(Run.of(problem + "1e-30").code()).isEqualTo(3);
        assertThat(Run.of(problem + "1e-11").quiet().json().get("moved").asDouble())
                .isBetween(1e-12, 1e-11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --spectrum 1,2,3,4 --leading 2.5 --trailing 1.2,1.4                     | 3 | a gap that takes one; one must lie between 3 and 4
            --spectrum 1,2,3,4 --leading 2.5 --trailing 1.2                         | 2 | needs 2 points, but has 1
            --spectrum 1.123,2.456,3.789 --leading 1.123,2.456                      | 3 | try --tolerance 0.0005
            --spectrum 1,2,3,4 --leading 1.2,1.3                                    | 3 | both lie between 1 and 2
            --spectrum 1,2,3 --leading 1,2                                          | 3 | the smallest eigenvalue, 1
            --circle --spectrum 1,2 --leading 2.00000000000000000001                | 4 | points 2 and 2.00000000000000000001 are distinct, but not at this precision; try --precision 40
            --unit turns --spectrum 0.1,0.2 --leading 0.5 --trailing 0.1000000000000000000001 | 4 | point 0.1000000000000000000001 differs from a node, but not at this precision; try --precision 40
            """)
    void aRefusalEndsInItsCauseOrInAdviceThatWorks(String problem, int code, String ending) {
        Run run = Run.of("solve " + problem);
        assertThat(run.err().strip()).endsWith(ending);
        assertThat(run.code()).isEqualTo(code);
    }

    @Test
    void aClosedFormBlamesTheDegreeThatHasNone() {
        Run.of("solve" + Run.LINE + " --parameters 1,1,s,1 --show zeros --precision symbolic")
                .refused("degree 3");
    }

    @Test
    void samplesOfASingleMemberSaySo() {
        assertThat(Run.of("sample --spectrum 1,2,3 --leading 1.5,2.5 --tolerance 1% --count 3")
                        .err())
                .containsOnlyOnce("the family has one member");
    }
}
