package org.wendroff.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wendroff.io.Example;

class TextWriterTest {
    private static final TextWriter TEXT = new TextWriter();

    @Test
    void showsAllThatThePapersAppendixPrints() {
        assertThat(Example.of(Example.EXACT_LINE).as(TEXT)).isEqualTo("""
                Solved: a Jacobi matrix of order 4 with a leading block of order 2.
                  precision  exact
                  bands      {1}, {2, 3}, {4}
                  dimension  1
                  circuits   2: {1, 2, 4}, {1, 3, 4}
                  check      passed: the spectra are met exactly

                Recurrence coefficients
                  k  beta_k  gamma_k
                  0  5/2
                  1  5/2     1
                  2  5/2     15/16
                  3  5/2     9/16

                Nodes, weights omega in the paper's scale
                  j  x_j  omega_j
                  1  1    2/5
                  2  2    2/3
                  3  3    2/3
                  4  4    2/5

                Orthogonal polynomials
                  P_1(x) = x - 5/2
                  P_2(x) = x^2 - 5*x + 21/4
                  P_3(x) = x^3 - 15/2*x^2 + 269/16*x - 345/32
                  P_4(x) = x^4 - 10*x^3 + 35*x^2 - 50*x + 24
                """);
    }

    @Test
    void namesTheChosenMember() {
        assertThat(Example.of(Example.EXACT_LINE + ", 'member': {'parameters': [1, 1, 3, 1]}")
                        .as(TEXT))
                .contains("member     parameters 1, 1, 3, 1", "4  4    14/15", "x^3 - 31/4*x^2 + 18*x - 187/16");
    }

    @Test
    void listsTheFirstTenOfManyCircuits() {
        assertThat(Example.of("'spectrum': [1, 2, 3, 4, 5, 6, 7, 8, 9], 'leading': [3.5, 6.5]")
                        .as(TEXT))
                .contains("27, of which the first 10: {1, 4, 7}, {1, 4, 8}");
    }

    @Test
    void spellsComplexValues() {
        assertThat(Example.of(Example.CIRCLE + ", 'precision': '5'").as(TEXT))
                .contains("a CMV matrix of order 3", "-0.73205", "b_2 = 1", "b_3 = i", "Psi_2(z) = z^2 - 1");
    }

    @Test
    void saysWhenItShortens() {
        assertThat(Example.of(Example.evenlySpaced(200, 70)).as(TEXT))
                .contains("... (185 more)", "\n  199 ", "{71..200}", "Long lists are shortened")
                .doesNotContain("\n  100 ");
        assertThat(Example.of(Example.evenlySpaced(60, 20)).as(TEXT)).doesNotContain("shortened", "more)");
    }

    @Test
    void breaksLongFormulasAtThePagesEdge() {
        String text = Example.of(Example.evenlySpaced(12, 5)).as(TEXT, Section.ZEROS);
        assertThat(text.lines()).allMatch(line -> line.length() <= 120);
        assertThat(text).contains("P_12(x) = x^12 - ", "Z(P_12) = ");
    }

    @Test
    void aRefusalIsOneSentence() {
        assertThat(Example.of("'spectrum': [1, 3, 4], 'leading': [3.4, 3.6]").as(TEXT))
                .startsWith("No solution: the leading points 3.4 and 3.6 both lie between 3 and 4")
                .hasLineCount(1);
    }

    @Test
    void aCircuitTakesOneLine() {
        assertThat(Example.series(TEXT, Example.of(Example.EXACT_LINE).circuits()))
                .isEqualTo("""
                1. support {1, 2, 4}, weights 4/15, 2/3, 0, 2/15
                2. support {1, 3, 4}, weights 2/15, 0, 2/3, 4/15
                """);
    }

    @Test
    void theUsersTextCannotMoveTheCursor() {
        assertThat(Example.of(Example.LINE + ", 'id': 'a\\u001b[2J\\nb'").as(TEXT))
                .contains("a [2J b");
    }
}
