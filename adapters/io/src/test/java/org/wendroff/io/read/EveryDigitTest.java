package org.wendroff.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** Each digit in a file is a value or has a role. A doubt about its role brings a warning or a refusal. */
class EveryDigitTest {
    static Stream<Arguments> readable() {
        return Stream.of(
                argumentSet("a unit", "k,E\n1,0.5 eV\n2,7.25 eV\n3,11.5 eV\n"),
                argumentSet("a unit and a decimal comma", "0,5 Hz\n7,25 Hz\n11,5 Hz\n"),
                argumentSet("uncertainties", "1 0.5 ± 0.1\n2 7.25 ± 0.1\n3 11.5 ± 0.2\n"),
                argumentSet("uncertain digits", "0.5(1)\n7.25(12)\n11.5(2)\n"),
                argumentSet("a column of uncertainties", "f,error\n0.5,0.1\n7.25,0.1\n11.5,0.2\n"),
                argumentSet("a footnote", "n;f\n1;0.5\n2;7.25*\n3;11.5\n* estimated\n"),
                argumentSet("labels and decimal commas", "w1 0,5\nw2 7,25\nw3 11,5\n"),
                argumentSet("Roman numerals", "I 0,5\nII 7,25\nIII 11,5\n"),
                argumentSet("settings", "mode=1 f=0.5\nmode=2 f=7.25\nmode=3 f=11.5\n"),
                argumentSet(
                        "labels of several words",
                        "mode shape spectrum\n1 first bending 0.5\n2 torsion 7.25\n3 second bending 11.5\n"),
                argumentSet(
                        "a header of two rows",
                        "Mode  spectrum  damping\nNo.  (Hz)  (%)\n1  0.5  2.5\n2  7.25  1.5\n3  11.5  3.5\n"),
                argumentSet(
                        "a header with units between spaces",
                        "Mode spectrum Hz damping %\n1 0.5 2.5\n2 7.25 1.5\n3 11.5 3.5\n"),
                argumentSet("a formula as the header", "sqrt(k1/m)\n0.5\n7.25\n11.5\n"),
                argumentSet("a logarithm as the header", "log10(f)\n0.5\n7.25\n11.5\n"),
                argumentSet("uncertain digits among formulas", "sqrt(1/4)\n7.25(12)\n11.5(2)\n"),
                argumentSet("an index before formulas", "1 sqrt(1/4)\n2 sqrt(841/16)\n3 sqrt(529/4)\n"),
                argumentSet("decimal commas among formulas", "0,5;7,25;sqrt(529/4)\n"),
                argumentSet("formulas between blanks", "0.5 +7.25 sqrt(529/4)\n"),
                argumentSet("a year in the title", "1998 survey\n0.5\n7.25\n11.5\n"),
                argumentSet("a date", "3 May 1998\n0.5\n7.25\n11.5\n"),
                argumentSet("a size in the title", "50 mm beam\n0.5\n7.25\n11.5\n"),
                argumentSet("a mean", "n,f\n1,0.5\n2,7.25\n3,11.5\nAverage,6.417\n"),
                argumentSet("a setting below", "name,f\na,0.5\nb,7.25\nc,11.5\nn=3\n"),
                argumentSet("a count", " 3\n 5.0000E-01\n 7.2500E+00\n 1.1500E+01\n"),
                argumentSet("a count over wrapped rows", "3\n0.5 7.25\n11.5\n"),
                argumentSet("a labelled row", "lambda;0,5;7,25;11,5\n"),
                argumentSet("a label before an array", "Spectrum of A2: [ 0.5   7.25\n 11.5 ]\n"),
                argumentSet("MATLAB's size", "w = 1×3\n 0.5 7.25 11.5\n"),
                argumentSet("Julia's single precision", "Float32[5.0f-1, 7.25f0, 11.5f0]\n"),
                argumentSet("R with decimal commas", "[1] 0,50 7,25\n[3] 11,50\n"),
                argumentSet("a terminal's colours", "\u001B[32m0.5\u001B[0m\n7.25\n11.5\n"),
                argumentSet("a decimal in the title", "T = 23.5\nname;f\na;0,500\nb;7,250\nc;11,500\n"),
                argumentSet("a drawn box", "┌───┬───────┐\n│ 1 │ 0.5 │\n│ 2 │ 7.25 │\n│ 3 │ 11.5 │\n└───┴───────┘\n"),
                argumentSet("a Matrix Market vector", "%%MatrixMarket vector array real general\n3\n0.5\n7.25\n11.5\n"),
                argumentSet("one of two named lists", "# leading\n3\n# spectrum\n0.5\n7.25\n11.5\n"));
    }

    @ParameterizedTest
    @MethodSource("readable")
    void findsTheValuesAmongOtherDigits(String text) {
        assertThat(Reading.list(text)).isEqualTo(Reading.reals("0.5 7.25 11.5"));
    }

    @ParameterizedTest
    @CsvSource({"'',0,1", "'f (Hz)\n',1,1", "'# run 7\n\n',1,1", "'3000\n',1,1", "'ans =\n1.0e+03 *\n',1,1000"})
    void readsALongColumnLikeAShortOne(String above, int entries, int factor) {
        List<String> values = IntStream.range(0, 3000).mapToObj(i -> i + ".25").toList();
        Inputs inputs = Reading.of(above + String.join("\n", values));

        assertThat(inputs.values("spectrum", "-").rationals())
                .isEqualTo(values.stream()
                        .map(value -> Rational.parse(value).multiply(Rational.of(factor)))
                        .toList());
        assertThat(inputs.receipts().get(0).passedOver()).hasSize(entries);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f\n991\n1940,5\n3175,5\n", "f\n991\n1,940.5\n3,175.5\n", "f\n991\n1 940,5\n3 175,5\n"})
    void keepsNumbersWholeBelowOneThatHasNoMark(String text) {
        assertThat(Reading.list(text)).isEqualTo(Reading.reals("991 1940.5 3175.5"));
    }

    static Stream<Arguments> doubtful() {
        return Stream.of(
                argumentSet(
                        "a header that pandas wrote", "0\n0.5\n7.25\n11.5\n", "if it is the header that pandas writes"),
                argumentSet("a count over short decimals", "3\n0.5\n7.25\n11.5\n", "3 is taken for the count"),
                argumentSet("a count in a row", "3 0.5 7.25 11.5\n", "if it is their count"),
                argumentSet("an unlabelled total", "0.5\n7.25\n11.5\n19.25\n", "if it sums up the others"),
                argumentSet(
                        "an index that starts again",
                        "mode,f\n1,0.5\n2,7.25\n3,11.5\n1,3\n2,9\n",
                        "line 5: another list may start here"),
                argumentSet(
                        "two comments", "# low\n0.5\n1.5\n# high\n7.25\n11.5\n", "line 5: another list may start here"),
                argumentSet(
                        "points that may group",
                        "k;f\n1;450\n2;1.200\n3;2.750\n",
                        "'1.200' is taken to have three decimals"));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void warnsOfAnotherReading(String text, String warning) {
        Inputs inputs = Reading.of(text);
        inputs.values("spectrum", "-");

        assertThat(inputs.notes()).singleElement().asString().contains(warning);
    }

    static Stream<Arguments> unaccountable() {
        return Stream.of(
                argumentSet(
                        "an unknown formula first",
                        "(1-erf(5))/2\n0.5\n7.25\n11.5\n",
                        "line 1: '(1-erf(5))/2' is not a number"),
                argumentSet(
                        "an index beside unreadable values",
                        "1 f(0.5)\n2 f(7.25)\n3 f(11.5)\n",
                        "column 1 only counts the rows"),
                argumentSet("an index alone", "mode\n1\n2\n3\n", "only counts the rows, and there is no other"),
                argumentSet("a header alone", "mode,freq\n", "no values under the header"),
                argumentSet("mixed units", "f,u\n900,Hz\n1.1,kHz\n", "line 3, column 1: 1.1 is followed by 'kHz'"),
                argumentSet(
                        "an unnumbered row",
                        "mode,f\n1,0.5\n2,7.25\n3,11.5\nSpread,11\n",
                        "line 5: this row is not numbered"),
                argumentSet("a list after a gap", "0.5\n7.25\n11.5\n\n3\n9\n", "line 4: a second list starts here"),
                argumentSet(
                        "a list after a prompt",
                        ">> eig(A)\n0.5\n7.25\n11.5\n>> eig(B)\n12\n",
                        "line 5: a second list starts here"),
                argumentSet("two of R's vectors", "[1] 0.5 7.25\n[1] 3\n", "line 2: a second list starts here"));
    }

    @ParameterizedTest
    @MethodSource("unaccountable")
    void refusesDigitsWithoutARole(String text, String cause) {
        assertThatThrownBy(() -> Reading.list(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    static Stream<Arguments> ambiguous() {
        return Stream.of(
                argumentSet(
                        "two variables", "x =\n0.5\n7.25\n11.5\ny =\n3\n", "; -:x gives 0.5, 7.25, 11.5; -:y gives 3"),
                argumentSet("a wrapped row", "0.5 1.5 2.5\n3.5 4.5 5.5\n", "one; -:rows gives 0.5, 1.5, 2.5, ..."),
                argumentSet(
                        "two columns beside an index",
                        "mode,f,Q\n1,0.5,40\n2,7.25,55\n",
                        "one; -:f gives 0.5, 7.25; -:q gives 40, 55"),
                argumentSet(
                        "decimal commas in brackets",
                        "[1,75; 2,5; 3,25]\n",
                        "values; --decimal comma gives 1.75, 2.5, 3.25"),
                argumentSet(
                        "three readings",
                        "1,100\n2,200\n",
                        "; --decimal comma gives 1.100, 2.200; -:1 --decimal point gives 1100, 2200; -:2 gives 100, 200"),
                argumentSet("a second column that fails", "a,b\n0.5,1.5\n7.25,2.5x\n", "one; -:a gives 0.5, 7.25"),
                argumentSet(
                        "a key of another name",
                        "{\"w\": [0.5, 7.25], \"note\": \"x\"}",
                        "'spectrum'; -:w gives 0.5, 7.25"));
    }

    @ParameterizedTest
    @MethodSource("ambiguous")
    void proposesOnlyOptionsThatWork(String text, String advice) {
        assertThatThrownBy(() -> Reading.list(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith(advice);
    }
}
