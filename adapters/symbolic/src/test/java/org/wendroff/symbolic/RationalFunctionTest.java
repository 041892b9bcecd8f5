package org.wendroff.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wendroff.symbolic.Infix.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.port.SymbolicField;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Symbol;

class RationalFunctionTest {
    private static final SymbolicField<RationalFunction> FIELD =
            SymbolicBackend.create().arithmetic();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6/4                            | 3/2
            x - x                          | 0
            (2*x + 4)/(-3*x - 6)           | -2/3
            -x                             | -x
            x/2                            | x/2
            1/(2*x)                        | 1/(2*x)
            1/x/y                          | 1/(x*y)
            -1/x^2                         | -1/x^2
            (1/x^2)^3*x                    | 1/x^5
            x*y/(x^3*y^2 + x^2*y^3)        | 1/(x*y*(x + y))
            (2*a^2*b + 1)*(2*c^2 - 1)^2    | (2*a^2*b + 1)*(2*c^2 - 1)^2
            1/(1 - x)                      | -1/(x - 1)
            (2 + 3*t3)/(1 + t3)            | (3*t3 + 2)/(t3 + 1)
            (-2 - 3*x)/y                   | -(3*x + 2)/y
            2/15*s + 4/15                  | (2*s + 4)/15
            (x^2 - y^2)/(x - y)            | x + y
            (x - 1)*(x + 1)                | x^2 - 1
            x^3 + 3*x^2 + 3*x + 1          | (x + 1)^3
            -7*y*(x^2 + 2*x + 1)           | -7*y*(x + 1)^2
            1000*x^5 - 1000                | 1000*(x^5 - 1)
            1/(4*x^2 + 8*x + 4)            | 1/(4*(x + 1)^2)
            s10 + s2 + s1 + a              | a + s1 + s2 + s10
            1/(x*(x + 1)) + 1/(x*(x - 1))  | 2/(x^2 - 1)
            """)
    void textIsInLowestTermsAndFactoredWhereThatIsShorter(String expression, String text) {
        assertThat(parse(expression)).hasToString(text);
    }

    @Test
    void aSymbolThatCancelsLeavesNoTrace() {
        RationalFunction left = parse("(a*b + b)/(b*c) + z - z");
        assertThat(left).isEqualTo(parse("(a + 1)/c")).hasSameHashCodeAs(parse("(a + 1)/c"));
        assertThat(left).isNotEqualTo(parse("(b + 1)/c"));
        assertThat(left.symbols()).containsExactlyInAnyOrder(new Symbol("a"), new Symbol("c"));
    }

    @Test
    void evaluationNamesAMissingSymbolAndRefusesAPole() {
        Map<Symbol, Rational> point = Map.of(new Symbol("x"), Rational.of(1, 2));
        assertThat(parse("(x^2 + 1)/(3*x)").evaluate(point)).isEqualTo(Rational.of(5, 6));
        assertThatThrownBy(() -> parse("x + y").evaluate(point))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("the symbol y has no value");
        assertThatThrownBy(() -> parse("1/(2*x - 1)").evaluate(point)).isInstanceOf(ArithmeticException.class);
    }

    /** A random program runs on symbols, and on the numbers that they stand for. */
    @Property(tries = 500, seed = "1")
    void arithmeticCommutesWithEvaluationAndTextReadsBack(@ForAll long seed) {
        var random = new Random(seed);
        Map<Symbol, Rational> point = new HashMap<>();
        List<RationalFunction> functions = new ArrayList<>(Infix.parseAll("-3/2"));
        List<Rational> numbers = new ArrayList<>(List.of(Rational.of(-3, 2)));
        for (String name : List.of("y", "x10", "x9")) {
            Rational value = Rational.of(random.nextLong(), 1_000_003);
            point.put(new Symbol(name), value);
            functions.add(parse(name));
            numbers.add(value);
        }
        List<BinaryOperator<RationalFunction>> onFunctions =
                List.of(FIELD::add, FIELD::subtract, FIELD::multiply, FIELD::divide);
        List<BinaryOperator<Rational>> onNumbers =
                List.of(Rational::add, Rational::subtract, Rational::multiply, Rational::divide);
        for (int step = 0; step < 10; step++) {
            int i = functions.size() - 1 - random.nextInt(2);
            int j = random.nextInt(functions.size());
            int operation = random.nextInt(numbers.get(j).signum() == 0 ? 3 : 4);
            RationalFunction function = onFunctions.get(operation).apply(functions.get(i), functions.get(j));
            Rational number = onNumbers.get(operation).apply(numbers.get(i), numbers.get(j));
            assertThat(function.evaluate(point)).isEqualTo(number);
            assertThat(parse(function.toString())).isEqualTo(function);
            functions.add(function);
            numbers.add(number);
        }
    }
}
