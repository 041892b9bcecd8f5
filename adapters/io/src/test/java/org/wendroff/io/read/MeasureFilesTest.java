package org.wendroff.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.rule.Measure;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** In the files of this test, a backslash ends a line. */
class MeasureFilesTest {
    private static Measure read(String text) {
        return Reading.of(text.replace('\\', '\n')).measure("-", NamedUnit.usual(false), KeptDigits.USUAL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node,weight\\1.5,2\\4,0.25",
                "Bath\\\\Weights;Nodes\\2;1,5\\0,25;4",
                "# x w\\1.5 2\\4 0.25",
                "j,node,weight,note\\1,3/2,2,a\\2,4,1/4,b",
                "node,1.5,4\\weight,2,0.25",
                "{'nodes': [1.5, 4], 'weights': [2, '1/4']}",
                "{'node': [1.5, 4], 'weight': [2, 0.25], 'version': 1}",
                "{'status': 'solved', 'nodes': [1.5, 4], 'weights': [2, 0.25], 'beta': [1, 2], 'gamma': [1]}"
            })
    void aTable(String text) {
        assertThat(read(text)).isEqualTo(Measure.Discrete.of(new double[] {1.5, 4}, new double[] {2, 0.25}));
    }

    @ParameterizedTest
    @ValueSource(strings = {"node\\1.5\\4", "height\\1.5\\4", "1.5\\4", "[1.5, 4]", "{'samples': [1.5, 4]}"})
    void samples(String text) {
        assertThat(read(text)).isEqualTo(Measure.Discrete.of(new double[] {1.5, 4}, new double[] {0.5, 0.5}));
    }

    /** The first moment is also the number of the others. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "moments\\3\\0\\1/2\\0",
                "# moments\\3\\0\\1/2\\0",
                "k,moment\\0,3\\1,0\\2,1/2\\3,0",
                "moments,3,0,1/2,0",
                "moments\\3,0,1/2,0",
                "moments = [3, 0, 1/2, 0]",
                "{'moments': [3, 0, '1/2', 0]}"
            })
    void moments(String text) {
        assertThat(read(text)).isEqualTo(Measure.Moments.of(Reading.reals("3 0 1/2 0"), false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lag,autocorrelation\\0,4\\1,2", "# Autocorrelation\\4\\2", "{'autocorrelation': [4, 2]}"})
    void anAutocorrelationIsOnTheCircle(String text) {
        assertThat(read(text)).isEqualTo(Measure.Moments.of(Reading.reals("4 2"), true));
    }

    @Test
    void aShortDecimalAmongLongOnesIsAsAccurateAsThey() {
        assertThat(((Measure.Moments) read("moments\\1\\0.5\\0.3333\\0.25")).errors())
                .isEqualTo(Reading.rationals("0 0.00005 0.00005 0.00005"));
        assertThat(((Measure.Moments) read("moments\\1.0\\0.0\\3.0")).errors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta,gamma\\0,1\\0,",
                "2 1\\1 2",
                "mass,spring\\1,1\\2,3",
                "{'beta': [1], 'gamma': [], 'moments': [1, 1]}"
            })
    void aMatrix(String text) {
        assertThat(read(text)).isInstanceOf(Measure.Matrix.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            node,weight\\1,-1\\2,1              | line 2, column 2: the weight -1 is negative
            node,weight\\1,\\2,1                | line 2: a value is missing
            x,density\\1.5,2\\4,1               | column 'density' holds numbers, but no column is named 'weight'
            1.5,1\\2.5,3\\4,7                   | the columns node and weight
            node,moments\\1,1\\2,0              | both nodes and moments
            k,moments\\1,0\\2,1                 | the order 0 is expected
            k,moments\\0,1\\2,1\\4,3            | the order 1 is expected
            Raw moments of run A\\1.0\\0.0\\1.0 | it speaks of moments
            {'nodes': [1, 2], 'mass': [1, 3]}   | the key 'mass' has no place
            {'nodez': [1, 2], 'weights': [1, 3]} | the key 'nodez' is unknown; a measure has
            {'nodes': [1], 'beta': [1], 'wts': [2]} | the key 'wts' has no place
            {'spectrum': [1, 2]}                | the columns node and weight
            {'nodes': [1], 'moments': [1, 3]}   | the key 'moments' has no place
            {'nodes': [1, 2], 'weights': [1]}   | 2 nodes need as many weights
            """)
    void whatCouldBeMisreadIsRefused(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ", ", "\t", ";", "  "})
    void aLongTableIsReadAsAShortOneIs(String separator) {
        int n = 5000;
        String text = "weight" + separator + "node\\"
                + IntStream.range(0, n)
                        .mapToObj(j -> j % 7 + ".5" + separator + "-" + j + "e-2\\")
                        .collect(Collectors.joining());
        var table = (Measure.Discrete) read(text);
        assertThat(table.nodes())
                .isEqualTo(IntStream.range(0, n)
                        .mapToObj(j -> Rational.of(-j, 100))
                        .toList());
        assertThat(table.weights())
                .isEqualTo(IntStream.range(0, n)
                        .mapToObj(j -> Rational.of(j % 7 * 2 + 1, 2))
                        .toList());
        assertThatThrownBy(() -> read(text + "-1.5" + separator + "2.5")).hasMessageContaining("line 5002");
    }
}
