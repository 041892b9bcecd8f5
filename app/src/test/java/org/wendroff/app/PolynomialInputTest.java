package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialInputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--spectrum legendre(7) --leading chebyshev_t(3) --precision exact",
                "--spectrum legendre(7) --leading legendre(5) --leading legendre(3) --precision 25",
                "--spectrum 1..7 --leading x^2-8x+14 --leading 4",
                "--spectrum sqrt(2),2*cos(pi/7),2^3,1+pi --leading 3/2",
                "--spectrum z^5-z^4/3+z/3-1 --leading z^2+1",
                "--circle --spectrum exp(i*pi/3),E^(I*Pi),(3-4i)/5 --leading 1"
            })
    void aResultSolvesToItself(String problem) {
        Run first = Run.of("solve --format json " + problem);
        assertThat(first.code()).as(first.err()).isZero();
        JsonNode again = Run.piping(first.out(), "solve - --format json").json();
        for (String key : List.of("spectrum", "leading", "used", "gamma", "alpha")) {
            assertThat(again.get(key)).isEqualTo(first.json().get(key));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            63*x**5/8 - 35*x**3/4 +\\n 15*x/8 # Legendre | 5
            {-Sqrt[2], 0,\\n Sqrt[2]}                    | 3
            sqrt(2)\\nsqrt(3)\\n2                        | 3
            mode,value\\n1,sqrt(2)\\n2,sqrt(3)           | 2
            x\\n-1\\n-2                                  | 2
                        1..4                                         | 4
            1.5\\n- sqrt(2)\\n3                          | 3
            2 Sqrt[3]\\n5                                | 2
            1 + sqrt(2)\\n3 - sqrt(2)                    | 2
            """)
    void aFileMayHoldFormulas(String text, int size) {
        assertThat(Run.piping(text.replace("\\n", "\n"), "analyze --spectrum - --format json")
                        .quiet()
                        .json()
                        .at("/used/spectrum"))
                .hasSize(size);
    }

    @Test
    void aTableDoesNotEvaluateADate() {
        assertThat(Run.piping("1.5\n2020-01-05\n2.5\n", "analyze --spectrum -").code())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --spectrum 1..4 --leading 1.2,1.3                 | {"band":2,"leading":[1.2,1.3],"spectrum":[1,2]}
            --spectrum 1..4 --leading 5                       | {"band":2,"leading":[5],"spectrum":[4]}
            --unit turns --spectrum 0.1,0.2,0.3 --leading 0.5,0.6 | {"band":1,"leading":[0.5,0.6],"spectrum":[0.3,0.1]}
            """)
    void anObstructionNamesItsBand(String problem, String obstruction) {
        assertThat(Run.of("analyze --format json " + problem).json().get("obstruction"))
                .isEqualTo(Run.parse(obstruction));
    }

    @Test
    void zerosThatAreNotRealAreAVerdict(@TempDir Path folder) {
        assertThat(Run.in(folder, "solve --spectrum x^3+x+1 --plot p.svg --tolerance 1")
                        .code())
                .isEqualTo(3);
    }

    @Test
    void aFragmentSetsASmallSymbolicMatrixAsOne() {
        String latex = Run.of(
                        "solve" + Run.LINE + " --parameters 1,1,s_1,1 --precision symbolic --format latex-fragment")
                .quiet()
                .out();
        assertThat(latex)
                .contains("\\begin{array}{cccc}\n\\frac{3\\,s_{1} + 2}{s_{1} + 1} & 1 & 0 & 0")
                .doesNotContain("document");
    }
}
