package org.wendroff.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.value.Rational;

class FractionsTest {
    @ParameterizedTest
    @CsvSource({
        "3.14159, 3.1416, 355/113",
        "0.3, 0.34, 1/3",
        "-0.34, -0.3, -1/3",
        "-1, 5, 0",
        "2.5, 2.5, 5/2",
        "1.5, 7, 2"
    })
    void findsTheLeastDenominator(String low, String high, String simplest) {
        assertThat(Fractions.simplestBetween(Rational.parse(low), Rational.parse(high)))
                .hasToString(simplest);
    }
}
