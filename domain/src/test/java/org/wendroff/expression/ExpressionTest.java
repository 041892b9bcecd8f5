package org.wendroff.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Real;

class ExpressionTest {
    private static Real real(String text) {
        return Expression.parse(text).real();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sqrt(2)                 | 2*cos(pi/4)
            sqrt(2) + sqrt(3)       | Sqrt[5 + 2 Sqrt[6]]
            (1 + sqrt(5))/2         | 2 Cos[Pi/5]
            sqrt(2)**2              | 2
            cos(pi/7) - cos(2pi/7) + cos(3pi/7) | 1/2
            tan(pi/8)               | 2^(1/2) - 1
            -2^2                    | -4
            2^3^2                   | 512
            pi/2 + pi/3             | 5pi/6
            sin(pi/3)               | sqrt(3)/2
            exp(i*pi/3) + E^(-I Pi/3) | 1
            """)
    void equalValuesAreEqualHoweverSpelt(String first, String second) {
        assertThat(real(first))
                .isEqualTo(real(second))
                .hasSameHashCodeAs(real(second))
                .isEqualByComparingTo(real(second));
        assertThat(real(first).approximate(300)).isEqualTo(real(second).approximate(300));
    }

    @Test
    void valuesThatDifferFarDownAreOrdered() {
        assertThat(real("sqrt(2) + 1e-300")).isGreaterThan(real("2*cos(pi/4)")).isNotEqualTo(real("sqrt(2)"));
        assertThat(real("sqrt(1 + 1e-80) - 1").doubleValue()).isEqualTo(5e-81);
    }

    @Test
    void whatCannotBeSettledIsSaidTo() {
        assertThatThrownBy(() -> real("pi + sqrt(2)").compareTo(real("sqrt(2) + pi")))
                .isInstanceOf(PrecisionException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(i*pi/3)        | pi/3
            (1 + sqrt(-3))/2   | pi/3
            (-1)^(2/7)         | 2pi/7
            -i                 | -pi/2
            """)
    void aPointHasItsAngleInOneForm(String point, String angle) {
        assertThat(Expression.parse(point).angle()).isEqualTo(Real.parse(angle));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^999999999         | character 2: a degree passes the limit
            9^9^9               | character 2: a number passes the limit
            legendre(10^9)      | a degree passes the limit
            legendre(5000) + 1  | must be expanded passes the limit
            (sqrt(2) + 1)^(10^9) | a number passes the limit
            x^2 + *3            | character 7: a number, a name or a bracket is expected
            (x + 1              | character 7: ')' is expected, not the end
            1 2                 | character 3: an operator is expected
            system(1)           | character 1: the name 'system' is none of
            x + z               | it mixes x
            x - sqrt(2)         | coefficients must be rational
            1/(sqrt(2)^2 - 2)   | divides by zero
            cos(1)              | rational multiple of pi
            (x^2 + 1)/(x + 1)   | no polynomial
            jacobi(3, 1)        | two parameters
            """)
    void aRefusalNamesItsPlaceAndCause(String text, String message) {
        assertThatThrownBy(() -> Expression.parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void nestingIsLimited() {
        assertThatThrownBy(() -> Expression.parse("(".repeat(100_000) + "1"))
                .hasMessageContaining("nesting passes the limit");
        assertThatThrownBy(() -> Expression.parse("sqrt(2)+".repeat(20_000) + "1"))
                .hasMessageContaining("passes the limit");
    }

    /** Random sentences of the grammar, some of them damaged. Numbers are held to the same sum in doubles. */
    @Test
    @Tag("slow")
    void anyTextIsEvaluatedOrRefused() {
        var random = new Random(17);
        String marks = "()[]^*/+-,.xzi0e ";
        int values = 0;
        for (int trial = 0; trial < Integer.getInteger("expression.cases", 3000); trial++) {
            Map.Entry<String, Double> sentence = sentence(random, 4);
            var text = new StringBuilder(sentence.getKey());
            boolean isDamaged = trial % 2 == 1;
            for (int k = 0; isDamaged && k <= trial % 3; k++) {
                text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
            }
            try {
                Expression expression = Expression.parse(text.toString());
                expression.polynomial().ifPresent(Polynomial::zeros);
                if (!isDamaged && Double.isFinite(sentence.getValue()) && !expression.isComplex()) {
                    assertThat(expression.real().doubleValue())
                            .as(text.toString())
                            .isCloseTo(sentence.getValue(), within(1e-6 * (1 + Math.abs(sentence.getValue()))));
                    values++;
                }
            } catch (InvalidInputException | PrecisionException refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        }
        assertThat(values).isGreaterThan(500);
    }

    /** A text and its value, which is NaN for a polynomial. */
    private static Map.Entry<String, Double> sentence(Random random, int depth) {
        int k = 1 + random.nextInt(9);
        if (depth == 0 || random.nextInt(5) == 0) {
            return switch (random.nextInt(12)) {
                case 0 -> Map.entry(random.nextBoolean() ? "x" : "hermite(" + k + ")", Double.NaN);
                case 1, 2, 3 -> Map.entry("cos(pi/" + (k + 2) + ")", Math.cos(Math.PI / (k + 2)));
                default -> Map.entry(k + ".5", k + 0.5);
            };
        }
        Map.Entry<String, Double> a = sentence(random, depth - 1);
        Map.Entry<String, Double> b = sentence(random, depth - 1);
        return switch (random.nextInt(6)) {
            case 0 -> Map.entry("(" + a.getKey() + "+" + b.getKey() + ")", a.getValue() + b.getValue());
            case 1 -> Map.entry("(" + a.getKey() + "-" + b.getKey() + ")", a.getValue() - b.getValue());
            case 2 -> Map.entry("(" + a.getKey() + "*" + b.getKey() + ")", a.getValue() * b.getValue());
            case 3 -> Map.entry("(" + a.getKey() + "/" + b.getKey() + ")", a.getValue() / b.getValue());
            case 4 -> Map.entry("(" + a.getKey() + "^2)", a.getValue() * a.getValue());
            default -> Map.entry("sqrt(" + a.getKey() + ")", Math.sqrt(a.getValue()));
        };
    }
}
