package org.wendroff.doubles.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.doubles.DoubleBackend;

class ShortestDecimalTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "0.1",
                "1e23",
                "-2e23",
                "8.41e21",
                "5e-324",
                "1e-323",
                "5.684341886080802e-14",
                "0.30000000000000004",
                "1.7976931348623157e308"
            })
    void theBackendPrintsTheShortestForm(String text) {
        assertThat(DoubleBackend.create().arithmetic().format(Double.parseDouble(text)))
                .isEqualTo(text);
    }

    @Test
    void itReadsBackAndNeitherShorterNeighbourDoes() {
        DoubleStream powersOfTwo = IntStream.rangeClosed(-1074, 1023).mapToDouble(power -> Math.scalb(1.0, power));
        DoubleStream anyBits = new Random(16).longs(5000).mapToDouble(Double::longBitsToDouble);

        DoubleStream.concat(powersOfTwo, anyBits).filter(Double::isFinite).forEach(value -> {
            BigDecimal decimal = ShortestDecimal.of(value).stripTrailingZeros();
            assertThat(Double.parseDouble(decimal.toString())).isEqualTo(value);
            if (decimal.precision() > 1) {
                assertThat(shorten(decimal, RoundingMode.DOWN)).isNotEqualTo(value);
                assertThat(shorten(decimal, RoundingMode.UP)).isNotEqualTo(value);
            }
        });
    }

    private static double shorten(BigDecimal decimal, RoundingMode direction) {
        return decimal.round(new MathContext(decimal.precision() - 1, direction))
                .doubleValue();
    }
}
