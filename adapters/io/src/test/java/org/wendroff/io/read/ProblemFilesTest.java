package org.wendroff.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Setting;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Symbol;
import org.wendroff.value.Unit;

class ProblemFilesTest {
    static Stream<Arguments> forms() {
        return Stream.of(
                argumentSet("JSON", "{\"spectrum\": [1, 2, 3, 4], \"leading\": [1.5, \"7/2\"]}"),
                argumentSet(
                        "a list of one block",
                        "{\"version\": 1, \"spectrum\": [1, 2, 3, 4], \"leading\": [[1.5, 3.5]]}"),
                argumentSet(
                        "edited JSON",
                        "\uFEFF// paper\r\n{'spectrum': [1., +2, 3, 4,], /* m */ \"leading\": [\"1,5\", 3.5], \"unit\": null}"),
                argumentSet(
                        "a result",
                        "{\"spectrum\": [1, 2, 3, 4], \"leading\": [1.5, 3.5], \"status\": \"solved\", \"weights\": [[1]]}"),
                argumentSet("CSV", "spectrum,leading\n1,1.5\n2,3.5\n3,\n4,\n"),
                argumentSet("short rows", "spectrum,leading\n1,1.5\n2,3.5\n3\n4\n"),
                argumentSet("another order and case", "Leading,SPECTRUM\n1.5,1\n3.5,2\n,3\n,4\n"),
                argumentSet("semicolons", "spectrum;leading\r\n1;1,5\r\n2;3,5\r\n3;\r\n4;\r\n"),
                argumentSet("three decimals", "spectrum;leading\n1,000;1,5\n2,000;3,500\n3,000;\n4,000;\n"),
                argumentSet("tabs", "spectrum\tleading\n1\t1.5\n2\t3.5\n3\t\n4\t\n"),
                argumentSet("spaces", "spectrum  leading\n1         1.5\n2         3.5\n3\n4\n"),
                argumentSet(
                        "quotes", "\"spectrum\",\"leading\"\n\"1\",\"1,5\"\n\"2\",\"3,5\"\n\"3\",\"\"\n\"4\",\"\"\n"),
                argumentSet(
                        "titles and units",
                        "Rig B,,\n,,\nmode,Spectrum (eV),Leading (eV)\n1,1,1.5\n2,2,3.5\n3,3,\n4,4,\n"),
                argumentSet("pandas", ",spectrum,leading\n0,1.0,1.5\n1,2.0,3.5\n2,3.0,\n3,4.0,\n"),
                argumentSet("a header in a comment", "# spectrum,leading\n1,1.5\n2,3.5\n3,\n4,\n"),
                argumentSet("padding", "leading,spectrum\n1.5,1\n3.5,2\nNaN,3\nNaN,4\n"),
                argumentSet("lists under comments", "# leading\n1.5\n3.5\n# spectrum\n1\n2\n3\n4\n"),
                argumentSet("sections", "[spectrum]\n1\n2\n3\n4\n[leading]\n1.5\n3.5\n"),
                argumentSet("variables", "spectrum = [1, 2, 3, 4]\nleading = [3/2, 7/2]\n"),
                argumentSet("rows", "spectrum,1,2,3,4\nleading,1.5,3.5\n"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsThePapersProblem(String text) {
        Inputs inputs = Reading.of(text);
        Problem problem = Reading.problem(inputs).problem();

        assertThat(problem.spectrum()).isEqualTo(Spectrum.line("1", "2", "3", "4"));
        assertThat(problem.leading()).containsExactly(Spectrum.line("3/2", "7/2"));
        assertThat(inputs.notes()).isEmpty();
    }

    @Test
    void readsEveryKeyAndKeepsItsLiterals() {
        Posed posed = Reading.problem("""
                {"id": 7, "geometry": "line", "unit": "Hz", "spectrum": [0.10, 2, 3], "leading": [[1, 2.5], [1.5]],
                 "precision": 50, "tolerance": "0.5%", "member": {"parameters": [1, "t", "3/2"]},
                 "chain": "fixed-free", "total_mass": 12, "method": "paper"}""");

        assertThat(posed.text().id()).contains(new ProblemText.Id("7", true));
        assertThat(posed.text().lists(Setting.SPECTRUM).get(0)).containsExactly("0.10", "2", "3");
        assertThat(posed.text().word(Setting.PRECISION)).contains("50");
        assertThat(posed.text().word(Setting.METHOD)).contains("paper");
        assertThat(posed.problem().spectrum().unit()).isEqualTo(Unit.HERTZ);
        assertThat(posed.problem().leading()).extracting(Spectrum::size).containsExactly(1, 2);
        assertThat(posed.problem().tolerance()).isEqualTo(Tolerance.parse("0.5%"));
        assertThat(posed.problem().member())
                .isEqualTo(new Member.Parameters(List.of(Rational.ONE, new Symbol("t"), Rational.of(3, 2))));
        assertThat(((Problem.Line) posed.problem()).totalMass()).contains(Rational.of(12));
    }

    @Test
    void oneComplexValueMakesAllValuesPoints() {
        Posed posed = Reading.problem(
                "{\"geometry\": \"circle\", \"spectrum\": [\"i\", \"-i\", [0.6, 0.8]], \"leading\": [1, -1]}");

        assertThat(posed.problem().leading()).containsExactly(Spectrum.circle("0", "pi"));
        assertThat(posed.text().word(Setting.UNIT)).contains("points");
    }

    @Test
    void readsSeveralBlocksAndAMemberFromColumns() {
        Problem problem = Reading.problem("spectrum,leading_1,leading_2,weights\n1,2,1.5,4\n2,,2.5,5\n3,,,6\n")
                .problem();

        assertThat(problem.leading()).containsExactly(Spectrum.line("2"), Spectrum.line("1.5", "2.5"));
        assertThat(problem.member()).isEqualTo(Member.weights("4", "5", "6"));
    }

    @Test
    void findsTheReferenceBesideTheProblemAndTakesItsMass(@TempDir Path folder) throws IOException {
        Path inner = Files.createDirectory(folder.resolve("rig"));
        Files.writeString(inner.resolve("design.csv"), "mass,spring\n2,1\n3,1\n");
        Files.writeString(
                inner.resolve("p.json"),
                "{\"spectrum\": [1, 2], \"chain\": \"fixed-free\", \"member\": {\"nearest\": \"design.csv\"}}");
        List<Path> opened = new ArrayList<>();
        var keys = new ProblemKeys();

        new Inputs(folder, InputStream.nullInputStream(), DecimalMark.UNKNOWN, opened::add)
                .readProblem("rig/p.json", keys);

        assertThat(((Problem.Line) keys.pose().problem()).totalMass()).contains(Rational.of(5));
        assertThat(opened).containsExactly(inner.resolve("p.json"), inner.resolve("design.csv"));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                argumentSet(
                        "an unknown key", "{\"spectrum\": [1, 2], \"leadng\": [1.5]}", "the key 'leadng' is unknown"),
                argumentSet("a repeated key", "{\"spectrum\": [1], \"spectrum\": [2]}", "Duplicate field 'spectrum'"),
                argumentSet("a later version", "{\"version\": 2, \"spectrum\": [1]}", "format version '2'"),
                argumentSet("no spectrum", "{\"leading\": [1]}", "no spectrum is given"),
                argumentSet("an empty list", "{\"spectrum\": [1, 2], \"leading\": []}", "there are no values"),
                argumentSet(
                        "an empty list with a version",
                        "{\"version\": 1, \"spectrum\": [1, 2], \"leading\": []}",
                        "there are no values"),
                argumentSet(
                        "null", "{\"spectrum\": [1, null]}", "\"spectrum\", value 2: a string or a number is expected"),
                argumentSet("NaN", "{\"spectrum\": [1, NaN]}", "value 2: 'NaN' is not a finite number"),
                argumentSet("cut short", "{\"spectrum\":\n [1, 2", "line 2"),
                argumentSet("two objects", "{\"spectrum\": [1]}\n{\"spectrum\": [2]}", "wendroff batch"),
                argumentSet(
                        "two members",
                        "{\"spectrum\": [1], \"member\": {\"weights\": [1], \"uniform\": true}}",
                        "exactly one"),
                argumentSet(
                        "a unit of the circle",
                        "{\"spectrum\": [1], \"geometry\": \"line\", \"unit\": \"turns\"}",
                        "does not apply on the line"),
                argumentSet(
                        "points in degrees", "{\"spectrum\": [\"i\"], \"unit\": \"degrees\"}", "the unit is degrees"),
                argumentSet(
                        "a negative frequency",
                        "{\"spectrum\": [1, -2], \"unit\": \"hz\"}",
                        "value 2: the frequency -2 is not positive"),
                argumentSet("a mass without a chain", "{\"spectrum\": [1], \"total_mass\": 2}", "needs --chain"),
                argumentSet("no header", "1,1.5\n2,\n", "a table with the columns 'spectrum' and 'leading'"),
                argumentSet("a list", "1.5\n2.5\n", "; --spectrum - gives 1.5, 2.5"),
                argumentSet("an empty column", "spectrum,leading\n1,\n2,\n", "column 'leading': there are no values"),
                argumentSet("a misspelt column", "spectrum,leadng\n1,1.5\n2,\n", "column 'leadng'"),
                argumentSet("bare decimal commas", "spectrum,leading\n1,0,1,5\n2,0,\n", "line 2: the row has 4 cells"),
                argumentSet(
                        "an unclear hole",
                        "leading  spectrum\n1.5      1\n         2\n",
                        "line 3: it is unclear which column is empty"),
                argumentSet("a column twice", "spectrum,Spectrum\n1,2\n", "both named 'spectrum'"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void refuses(String text, String cause) {
        assertThatThrownBy(() -> Reading.problem(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void numbersTheLinesOfABatchAndPassesOverBlankOnes() throws IOException {
        try (JsonLines lines =
                Reading.of("\uFEFF{\"id\": \"é\"}\r\n\r\n  \nb\rc").lines("-")) {
            assertThat(List.of(lines.next(), lines.next(), lines.next(), lines.next()))
                    .containsExactly(
                            Optional.of(new JsonLines.Entry(1, "{\"id\": \"é\"}")),
                            Optional.of(new JsonLines.Entry(4, "b")),
                            Optional.of(new JsonLines.Entry(5, "c")),
                            Optional.empty());
        }
    }
}
