package org.wendroff.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wendroff.io.Example;
import org.wendroff.io.ProblemText;
import org.wendroff.io.ResultKey;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.LineSolution;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Rational;

class JsonWriterTest {
    private static final JsonWriter JSON = new JsonWriter();

    private static JsonTree solved(String keys, Section... show) {
        return JsonTree.parse(Example.of(keys).as(JSON, show));
    }

    @Test
    void givesThePapersExampleExactly() {
        JsonTree result = solved(Example.EXACT_LINE, Section.WEIGHTS, Section.POLYNOMIALS, Section.MATRIX);
        assertThat(result.value()).isEqualTo(JsonTree.of("""
                {'version': 1, 'geometry': 'line', 'spectrum': [1, 2, 3, 4], 'leading': ['3/2', '7/2'],
                 'precision': 'exact', 'status': 'solved',
                 'used': {'spectrum': ['1', '2', '3', '4'], 'leading': [['3/2', '7/2']]},
                 'bands': [[1], [2, 3], [4]], 'shared': [], 'dimension': 1, 'circuits': '2',
                 'beta': ['5/2', '5/2', '5/2', '5/2'], 'gamma': ['1', '15/16', '9/16'],
                 'check': {'passed': true, 'bound': '0'},
                 'weights': ['3/16', '5/16', '5/16', '3/16'], 'weight_scale': '32/15',
                 'polynomials': [['1'], ['-5/2', '1'], ['21/4', '-5', '1'], ['-345/32', '269/16', '-15/2', '1'],
                                 ['24', '-50', '35', '-10', '1']],
                 'monic_matrix': [['5/2', '1', '0', '0'], ['1', '5/2', '1', '0'], ['0', '15/16', '5/2', '1'],
                                  ['0', '0', '9/16', '5/2']]}"""));
    }

    @Test
    void writesDoublesAsNumbersThatReadBackToTheLastBit() {
        Example example = Example.of(Example.evenlySpaced(30, 11));
        JacobiMatrix<?> matrix = ((LineSolution<?>) example.solve().orElseThrow()).matrix();
        JsonTree result = JsonTree.parse(example.as(JSON));
        assertThat(result.at("beta").doubles()).isEqualTo(matrix.beta().toDoubles());
        assertThat(result.at("offdiagonal").doubles())
                .isEqualTo(matrix.offDiagonal().orElseThrow().toDoubles());
    }

    @Property(seed = "1", tries = 2000)
    void spellsEveryDoubleSoThatItReadsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        net.jqwik.api.Assume.that(Double.isFinite(value));
        assertThat(Double.parseDouble(Numeral.of(value).text())).isEqualTo(value);
    }

    @Test
    void writesAValueBeyondTheDoublesAsAStringWithItsTrueExponent() {
        JsonTree result = solved("'spectrum': [-1e200, 1e200]");
        assertThat(result.at("offdiagonal").doubles()[0]).isCloseTo(1e200, withinPercentage(1e-12));
        Rational gamma = result.at("gamma").rationals().get(0);
        assertThat(gamma.divide(Rational.parse("1e400")).doubleValue()).isCloseTo(1, within(1e-14));
    }

    @Test
    void quotesAnInputThatADoubleWouldChange() {
        JsonTree result = solved("'spectrum': [0.1, 0.30000000000000000001, 1e400], 'precision': 'exact', 'id': 7");
        assertThat(result.get("spectrum")).isEqualTo(JsonTree.of("[0.1, '0.30000000000000000001', '1e400']"));
        assertThat(result.get("id")).isEqualTo(7);
    }

    @Test
    void repeatsAnInputAsANumberOnlyIfJsonSpellsItSo() {
        String plain = "0, -2.50, 12345678901234567, -0.00012345678901234567, 3e-5";
        String others = "'+1', '.5', '7.', '08', '-09.5', '1/3', '123456789012345678', '0.123456789012345678'";
        JsonTree result = solved("'spectrum': [" + plain + ", " + others + "], 'precision': 'exact'");
        assertThat(result.get("spectrum")).isEqualTo(JsonTree.of("[" + plain + ", " + others + "]"));
    }

    @Test
    void writesComplexValuesAsPairs() {
        JsonTree result = solved(Example.CIRCLE + ", 'precision': '12'");
        assertThat(result.at("alpha").items().stream().map(JsonTree::rationals))
                .containsExactly(
                        List.of(Rational.ZERO, Rational.ZERO),
                        List.of(Rational.parse("-0.732050807569"), Rational.ZERO));
        assertThat(result.at("b_n").rationals()).containsExactly(Rational.ZERO, Rational.ONE);
        assertThat(result.at("b_m").items().get(0).rationals()).containsExactly(Rational.ONE, Rational.ZERO);
    }

    @ParameterizedTest
    @ValueSource(strings = {Example.LINE, Example.CIRCLE})
    void sectionsAddKnownKeysAndChangeNothing(String keys) {
        JsonTree plain = solved(keys);
        Set<Section> foreign = keys.equals(Example.LINE)
                ? Set.of(Section.REFLECTION, Section.LPC, Section.HESSENBERG)
                : Set.of(Section.UNCERTAINTY);
        JsonTree full =
                solved(keys, EnumSet.complementOf(EnumSet.copyOf(foreign)).toArray(Section[]::new));
        plain.keys().forEach(key -> assertThat(full.get(key)).isEqualTo(plain.get(key)));
        assertThat(full.keys())
                .contains(
                        "weights",
                        "log_weights",
                        "weight_scale",
                        "moments",
                        "polynomials",
                        "zeros",
                        "matrix",
                        "leading_matrices",
                        "parameters",
                        "trailing",
                        "system",
                        "rank",
                        "kernel");
        assertThat(full.keys()
                        .subList(full.keys().indexOf("status"), full.keys().size()))
                .allMatch(ResultKey::isWritten);
    }

    @Test
    void theSystemAnnihilatesItsKernel() {
        JsonTree result = solved(Example.evenlySpaced(7, 3) + ", 'precision': 'exact'", Section.SYSTEM);
        assertThat(result.get("rank")).isEqualTo(3);
        assertThat(result.at("kernel").items()).hasSize(4).doesNotHaveDuplicates();
        assertThat(result.at("system").items()).hasSize(3).allSatisfy(row -> {
            for (JsonTree circuit : result.at("kernel").items()) {
                assertThat(IntStream.range(0, 7)
                                .mapToObj(j -> row.rationals()
                                        .get(j)
                                        .multiply(circuit.rationals().get(j)))
                                .reduce(Rational::add))
                        .contains(Rational.ZERO);
            }
        });
        assertThat(solved(Example.CIRCLE, Section.SYSTEM).get("rank")).isEqualTo(1);
    }

    @Test
    void anAnalysisHasTheFamilyAndNoMatrix() {
        Example example = Example.of("'spectrum': [1, 2, 3, 4, 5], 'leading': [2, 4.5]");
        JsonTree result = JsonTree.parse(Example.written(
                JSON, Report.ofAnalysis(example.text(), example.analyze().orElseThrow(), example.backend())));
        assertThat(result.get("status")).isEqualTo("solvable");
        assertThat(result.get("bands")).isEqualTo(JsonTree.of("[[1], [3, 4], [5]]"));
        assertThat(result.get("shared")).isEqualTo(List.of(2));
        assertThat(result.get("circuits")).isEqualTo("3");
        assertThat(result.keys()).doesNotContain("beta", "check");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'spectrum': [1, 3, 4], 'leading': [3.4, 3.6] | unsolvable | both lie between 3 and 4",
                "'spectrum': [1, '1.00000000000000000001', 4], 'leading': [2] | undecided | precision"
            })
    void aRefusalHasItsReasonAndNoMatrix(String keys, String status, String reason) {
        JsonTree result = solved(keys);
        assertThat(result.get("status")).isEqualTo(status);
        assertThat(result.get("reason")).asString().contains(reason);
        assertThat(result.keys()).contains("spectrum").doesNotContain("beta");
    }

    @Test
    void aSeriesHasOneObjectALine() {
        Report error = Report.ofFailure(Status.ERROR, ProblemText.NONE, "two\nlines")
                .withLine(3)
                .withWarnings(List.of("mind"));
        List<Report> items = Stream.concat(Example.of(Example.EXACT_LINE).circuits().stream(), Stream.of(error))
                .toList();
        assertThat(Example.series(JSON, items)).isEqualTo("""
                {"support":[1,2,4],"weights":["4/15","2/3","0","2/15"]}
                {"support":[1,3,4],"weights":["2/15","0","2/3","4/15"]}
                {"line":3,"status":"error","reason":"two\\nlines","warnings":["mind"]}
                """);
    }

    @Test
    void refusesDenseOutputBeyondItsLimit() {
        Section.MATRIX.requireOrder(Limits.denseOrder());
        Section.WEIGHTS.requireOrder(Limits.values());
        assertThatThrownBy(() -> Section.parse(" Matrix").requireOrder(Limits.denseOrder() + 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("--format mtx");
        assertThatThrownBy(() -> Section.parse("weight")).hasMessageContaining("weights, moments");
    }
}
