package org.wendroff.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.wendroff.io.Example;
import org.wendroff.value.InvalidInputException;

/** Results that hold symbols. */
class SymbolsTest {
    private static final String SYMBOLIC = Example.LINE + ", 'precision': 'symbolic'";

    @Test
    void textHasTheAppendixsWeightsAndPolynomials() {
        assertThat(Example.of(SYMBOLIC + ", 'member': {'circuit_coefficients': [1, 's1']}")
                        .as(new TextWriter()))
                .contains("(2*s1 + 4)/15", "P_1(x) = x - (3*s1 + 2)/(s1 + 1)", "x^3 - (8*s1 + 7)/(s1 + 1)*x^2 + ");
    }

    @Test
    void theVariableGivesWayToASymbolOfItsName() {
        assertThat(Example.of(SYMBOLIC + ", 'member': {'parameters': [1, 1, 'x', 1]}")
                        .as(new TextWriter()))
                .contains("P_1(t) = t - (3*x + 2)/(x + 1)");
    }

    @Test
    void aResultSolvesToTheSameExpressions() {
        String result = Example.of(SYMBOLIC + ", 'member': {'parameters': [1, 'a', 'b', 1]}")
                .as(new JsonWriter());
        assertThat(result).contains("(2*a + 3*b)/(a + b)");
        assertThat(Example.read(result).as(new JsonWriter())).isEqualTo(result);
    }

    @Test
    void noCellStartsAsASpreadsheetFormula() {
        assertThat(Example.of("'spectrum': [-1, 0], 'precision': 'symbolic'")
                        .as(new CsvWriter())
                        .lines()
                        .skip(1))
                .hasSize(2)
                .allMatch(row -> row.startsWith("(-"));
    }

    @Test
    void matrixMarketRefusesThem() {
        assertThatThrownBy(() -> Example.of(SYMBOLIC).as(new MatrixMarketWriter()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("--parameters");
    }
}
