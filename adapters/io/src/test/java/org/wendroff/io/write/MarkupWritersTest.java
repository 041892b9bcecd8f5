package org.wendroff.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.io.Example;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Setting;

/** LaTeX and the Wolfram Language. */
class MarkupWritersTest {
    private static final LatexWriter LATEX = new LatexWriter();
    private static final WolframWriter WOLFRAM = new WolframWriter();

    @Test
    void latexIsAWholeDocument() {
        assertThat(Example.of(Example.EXACT_LINE).as(LATEX, Section.MATRIX))
                .startsWith("\\documentclass{article}")
                .contains(
                        "$k$ & $\\beta_{k}$ & $\\gamma_{k}$ \\\\",
                        "$2$ & $\\frac{5}{2}$ & $\\frac{15}{16}$ \\\\",
                        "$P_{1}(x) = x - \\frac{5}{2}$",
                        "0 & 0 & \\frac{9}{16} & \\frac{5}{2} \\\\")
                .endsWith("\\end{document}\n");
    }

    @Test
    void latexShortensNothingAndKeepsItsLinesWithinTexsBuffer() {
        assertThat(Example.of(Example.evenlySpaced(100, 40)).as(LATEX))
                .contains("\n$50$ & ")
                .doesNotContain("more)");
        String document = Example.of(Example.LINE + ", 'precision': '3000'").as(LATEX);
        assertThat(document.length()).isGreaterThan(3000);
        assertThat(document.lines()).allMatch(line -> line.length() < 400);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(3*t3 + 2)/(t3 + 1) | \\frac{3\\,t_{3} + 2}{t_{3} + 1}",
                "-t^2/(2*input) | -\\frac{t^{2}}{2\\,\\mathit{input}}",
                "a/b + 1 | a/b + 1",
                "1.5e-7 | 1.5{\\times}10^{-7}"
            })
    void latexSetsExpressions(String text, String latex) {
        assertThat(new LatexNotation().number(Numeral.exact(text))).isEqualTo(latex);
    }

    @Test
    void theUsersTextIsNoLatexCommand() {
        assertThat(Example.of(Example.LINE + ", 'id': '\\\\input{x} 5% é 中'").as(LATEX))
                .contains("\\(\\backslash\\)input\\(\\{\\)x\\(\\}\\) 5\\% é {[}U+4E2D]");
    }

    @Test
    void wolframIsAnAssociationWithTheKeysOfJson() {
        assertThat(Example.of(Example.EXACT_LINE).as(WOLFRAM))
                .startsWith("<|\n  \"version\" -> 1,\n")
                .contains("\"gamma\" -> {1, 15/16, 9/16},", "\"check\" -> <|\"passed\" -> True, \"bound\" -> 0|>")
                .endsWith("\n|>\n");
        assertThat(Example.of(Example.CIRCLE + ", 'precision': '5'").as(WOLFRAM))
                .contains("{Pi/2, 4*Pi/3, 5*Pi/3}", "Complex[-0.73205`5, 0]");
    }

    @Test
    void wolframMarksThePrecisionOfRoundedValues() {
        assertThat(WolframWriter.numeral(Numeral.of(1.5e-7), 16)).isEqualTo("1.5`*^-7");
        assertThat(WolframWriter.numeral(new Numeral("1.2e-2818", Numeral.Kind.DECIMAL), 16))
                .isEqualTo("1.2`16*^-2818");
    }

    @ParameterizedTest
    @CsvSource({"0.25, 25*^-2", "-1E3, -1*^3", "3/2*pi, 3/2*Pi", "-pi/4, -Pi/4", "0.6-0.8j, 6*^-1-8*^-1*I", "-i, -I"})
    void wolframKeepsInputsExact(String literal, String expression) {
        assertThat(WolframWriter.literal(literal)).isEqualTo(expression);
    }

    @Test
    void theUsersTextIsNoWolframCode() {
        ProblemText unread =
                ProblemText.NONE.with(Setting.SPECTRUM, List.of(List.of("Quit[]", "1e99999999999", "1//")));
        assertThat(Example.written(WOLFRAM, Report.ofFailure(Status.ERROR, unread, "\"é\\")))
                .contains("{\"Quit[]\", \"1e99999999999\", \"1//\"}", "\"\\\"\\:00e9\\\\\"");
        assertThat(WolframWriter.numeral(Numeral.exact("Quit*t3/E"), 0)).isEqualTo("wendroff`Quit*t3/wendroff`E");
    }
}
