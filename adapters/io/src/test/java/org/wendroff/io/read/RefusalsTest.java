package org.wendroff.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.InputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Real;

/** What cannot be read, or could be read in two ways, is refused with its place and its remedy. */
class RefusalsTest {
    static Stream<Arguments> files() {
        return Stream.of(
                argumentSet("empty", "", "there are no values"),
                argumentSet("only comments", "# nothing\n\n", "there are no values"),
                argumentSet("empty brackets", "[]", "there are no values"),
                argumentSet("1,5 alone", "1,5\n", "line 1: '1,5' may be one value with a decimal comma, or two values"),
                argumentSet("pairs or decimal commas", "1,5\n2,5\n3,5\n", "--decimal comma"),
                argumentSet("two columns", "1.5 7.5\n2.5 8.5\n", "FILE:COLUMN"),
                argumentSet(
                        "two named columns",
                        "all,held\n1,1.5\n2,2.5\n3,\n",
                        "column 'all' and column 'held' both hold numbers"),
                argumentSet("a ragged block", "1.5 2.5 3.5\n4.5 5.5\n", ":rows"),
                argumentSet("a thousand or a fraction", "x\n1.5\n\"1,234\"\n", "'1,234' may be 1234 or 1.234"),
                argumentSet("thousands among commas", "999,1,000,1,001\n", "'1,000' looks like one number"),
                argumentSet(
                        "NumPy's elision",
                        "array([0., 1., ..., 998., 999.], shape=(1000,))",
                        "'...' stands for values"),
                argumentSet("pandas' elision", "0  1.5\n1  2.5\n   ...\n99  7.5\n", "line 3: '...'"),
                argumentSet("Julia's elision", " 1.5\n ⋮\n 7.5\n", "line 2: '...'"),
                argumentSet("Mathematica's elision", "{1, 2, <<96>>, 99}", "left out"),
                argumentSet("NaN", "1\nNaN\n3\n", "line 2: 'NaN' is not a finite number"),
                argumentSet("NaN first", "nan\n2\n3\n", "line 1: 'nan' is not a finite number"),
                argumentSet("infinity", "1,2,-Inf\n", "value 3: '-Inf' is not a finite number"),
                argumentSet("a spreadsheet's error", "1\n#DIV/0!\n3\n", "line 2: '#DIV/0!' is not a number"),
                argumentSet("Fortran's overflow", "******\n2.5\n3.5\n", "line 1: '******' is not a number"),
                argumentSet("a slip", "1.5\n2.5x\n3.5\n", "line 2: '2.5x' is not a number"),
                argumentSet("a slip in the first line", "1..5\n2.5\n", "line 1: '1..5' is not a number"),
                argumentSet("a negative as in accounts", "x\n(1.5)\n2.5\n", "line 2: '(1.5)' may be negative"),
                argumentSet("a footer", "1.5\n2.5\nend\n", "line 3: 'end' is not a number"),
                argumentSet(
                        "a total",
                        "f,mode\n1.5,a\n2.5,b\n3.25,c\n7.25,Total\n",
                        "line 5: this row seems to sum up the others"),
                argumentSet("two variables", "x =\n 1.5\n 2.5\ny =\n 3.5\n", "line 4"),
                argumentSet("a late factor", "1.5\n1.0e-03 *\n2.5\n", "line 2: a common factor must come before"),
                argumentSet("thousands among formulas", "999,1,000,sqrt(2)\n", "'1,000' looks like one number"),
                argumentSet("a hole in a row", "1.5,,3.5\n", "value 2: a value is missing"),
                argumentSet("an open bracket", "[1, 2, 3", "never closed"),
                argumentSet("text after the brackets", "[1, 2] * 3", "outside the brackets"),
                argumentSet("a superscript", "1\n10²\n", "'10²' is not a number"),
                argumentSet("division by zero", "1\n1/0\n", "line 2: '1/0' divides by zero"),
                argumentSet("a complex value", "1\n2+3i\n", "--circle"),
                argumentSet("a huge exponent", "1\n1e999999999\n", "exponent beyond the limit"),
                argumentSet("a huge exponent under a factor", "1.0e-03 *\n1e999999999\n", "exponent beyond the limit"),
                argumentSet("a long literal", "1\n" + "7".repeat(Limits.literalLength() + 1), "longer than the limit"),
                argumentSet("a million brackets", "[".repeat(1_000_000), "deeper than the limit"),
                argumentSet("a million parentheses", "(".repeat(1_000_000), "deeper than the limit"),
                argumentSet("a million brackets in JSON", "{\"spectrum\": " + "[".repeat(1_000_000), "nested brackets"),
                argumentSet("too many values", "1 ".repeat(Limits.values() + 1), "pass the limit of 1000000"),
                argumentSet("a binary file", "\u007FELF\u0002\u0001\u0001\u0000", "binary file"),
                argumentSet("a workbook", "PK\u0003\u0004\u0014\u0000", "save the values as CSV"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void refusesFiles(String text, String cause) {
        assertThatThrownBy(() -> Reading.list(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("standard input")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\"\"|--spectrum: there are no values",
                "1,x,3|--spectrum, value 2: 'x' is not a number",
                "x,2,3|--spectrum, value 1: 'x' is not a number",
                "1,,3|value 2: a value is missing",
                "sqrt(2),,3|value 2: a value is missing",
                "1,2,...,9|left out",
                "1,2 # 3|'#' is not a number",
                "n=1,2,3x|'3x' is not a number",
                "1:5|'1:5' is not a number",
                "1..5,2.5|'1..5' is not a number",
                "modes.csv|there is no such file",
                "2024.csv:all|there is no such file",
                "data/modes|there is no such file"
            })
    void refusesInlineLists(String argument, String cause) {
        assertThatThrownBy(() -> Reading.inline(argument))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"-:c|no column 'c' among 'a', 'b'", "-:3|there is no column 3", "-:0|there is no column 0"})
    void namesTheColumnsThatExist(String argument, String cause) {
        assertThatThrownBy(() -> Reading.of("a,b\n1,2\n").values("spectrum", argument))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "-0.5-0.866j,true",
        "-0.5-0.8i,true",
        "-0.50-0.80i,false",
        "1+1i,false",
        "1/2+1/2i,false",
        "0,false",
        "0.6000000001+0.8000000000i,true",
        "0.6000000003+0.8000000000i,false"
    })
    void takesAPointOnlyWithinTheRoundingOfItsParts(String literal, boolean taken) {
        ValueList point = Reading.of("").values("spectrum", literal);

        if (taken) {
            assertThat(point.angles())
                    .containsExactly(Real.angleOf(Point.of(literal).value()));
        } else {
            assertThatThrownBy(point::angles).hasMessageContaining("has modulus");
        }
    }

    @Test
    void stopsReadingAnEndlessBinaryStream() {
        var zeros = new InputStream() {
            @Override
            public int read() {
                return 0;
            }
        };

        assertThatThrownBy(() -> Source.read("zeros", zeros)).hasMessageContaining("binary file");
    }
}
