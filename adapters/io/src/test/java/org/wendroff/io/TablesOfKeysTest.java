package org.wendroff.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wendroff.io.read.DecimalMark;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.read.Posed;
import org.wendroff.io.read.ProblemKeys;
import org.wendroff.io.write.JsonWriter;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.Status;
import org.wendroff.problem.Member;
import org.wendroff.value.Real;

/** Each row of the two tables is in the manual, and goes from its option to a result and back. */
class TablesOfKeysTest {
    private static final Path MANUAL = Path.of("../../docs");

    /** The members that no option chooses by itself. */
    private static final List<Class<?>> WITHOUT_ROW =
            List.of(Member.Default.class, Member.Sample.class, Member.MostProbable.class);

    private static final String MATRIX = "mass,spring\n1,1\n2,3\n";

    private static List<String> example(Setting setting) {
        return switch (setting) {
            case GEOMETRY -> List.of("circle");
            case UNIT -> List.of("hz");
            case SPECTRUM -> List.of("5,6,7/2");
            case LEADING -> List.of("1.5,2.5", "2");
            case TRAILING_BLOCK -> List.of("1.5");
            case MODIFIED -> List.of("1.5,2.5,4");
            case LSF -> List.of("0.5,pi/2");
            case SYMMETRIC, PERSYMMETRIC, LOWEST -> List.of("true");
            case END_RATIO -> List.of("2/3");
            case HELD -> List.of("2");
            case FIX -> List.of("masses");
            case SPREAD -> List.of("5%");
            case PRECISION -> List.of("30");
            case TOLERANCE -> List.of("0.5%");
            case CHAIN -> List.of("fixed-fixed");
            case TOTAL_MASS -> List.of("7/2");
            case METHOD -> List.of("paper");
        };
    }

    private static String example(MemberKind kind) {
        return switch (kind) {
            case PARAMETERS, CIRCUIT_COEFFICIENTS -> "1,t,4/3";
            case WEIGHTS, TRAILING -> "1.25,7/3";
            case NEAREST, MODEL -> "reference.csv";
            case UNIFORM -> "true";
        };
    }

    @TempDir
    Path folder;

    private Inputs inputs(String standardInput) throws IOException {
        Files.writeString(folder.resolve("reference.csv"), MATRIX);
        var in = new ByteArrayInputStream(standardInput.getBytes(StandardCharsets.UTF_8));
        return new Inputs(folder, in, DecimalMark.UNKNOWN, file -> {});
    }

    private Posed fromOptions(Map<String, List<String>> arguments) throws IOException {
        var keys = new ProblemKeys();
        if (!arguments.containsKey(Setting.LSF.key())) {
            keys.override(Map.of("spectrum", List.of("1,2,3")), inputs(""));
        }
        keys.override(arguments, inputs(""));
        return keys.pose();
    }

    private Posed fromItsResult(Posed posed) throws IOException {
        var keys = new ProblemKeys();
        String result = Example.written(new JsonWriter(), Report.ofFailure(Status.UNDECIDED, posed.text(), "why"));
        inputs(result).readProblem("-", keys);
        return keys.pose();
    }

    @ParameterizedTest
    @EnumSource
    void aSettingComesBackFromAResult(Setting setting) throws IOException {
        Map<String, List<String>> arguments = new HashMap<>(Map.of(setting.key(), example(setting)));
        switch (setting) {
            case TOTAL_MASS, END_RATIO -> arguments.put(Setting.CHAIN.key(), example(Setting.CHAIN));
            case LOWEST, FIX, SPREAD -> arguments.put(MemberKind.NEAREST.key(), List.of(example(MemberKind.NEAREST)));
            case HELD -> arguments.put(Setting.LEADING.key(), List.of("1.5"));
            default -> {
                // The spectrum is all that it needs.
            }
        }
        Posed posed = fromOptions(arguments);
        assertThat(posed.text().lists(setting))
                .map(list -> String.join(",", list))
                .isEqualTo(example(setting));
        assertThat(fromItsResult(posed)).isEqualTo(posed);
    }

    @ParameterizedTest
    @EnumSource
    void aMemberComesBackFromAResult(MemberKind kind) throws IOException {
        Posed posed = fromOptions(Map.of(kind.key(), List.of(example(kind))));
        assertThat(MemberKind.of(posed.problem().member())).contains(kind);
        assertThat(fromItsResult(posed)).isEqualTo(posed);
        assertThat(ProblemText.of(posed.problem(), Real::toLiteral).member().map(MemberText::literals))
                .as("the values that the row writes")
                .isEqualTo(
                        kind == MemberKind.MODEL
                                ? Optional.of(List.of())
                                : posed.text()
                                        .member()
                                        .filter(any -> kind.form().isList())
                                        .map(MemberText::literals));
    }

    @Test
    void everyMemberOfTheDomainHasARow() throws IOException {
        List<Class<?>> known = new ArrayList<>(WITHOUT_ROW);
        for (MemberKind kind : MemberKind.values()) {
            known.add(fromOptions(Map.of(kind.key(), List.of(example(kind))))
                    .problem()
                    .member()
                    .getClass());
        }
        assertThat(known).containsExactlyInAnyOrder(Member.class.getDeclaredClasses());
    }

    static Stream<Option> options() {
        return Stream.concat(
                Arrays.stream(Setting.values()).map(Setting::option),
                Arrays.stream(MemberKind.values()).map(MemberKind::option));
    }

    @ParameterizedTest
    @MethodSource("options")
    void aRowStandsInTheManual(Option option) throws IOException {
        assertThat(Files.readString(MANUAL.resolve("command-line.md")))
                .containsPattern("\\| `" + option.flag() + "[ `]");
        assertThat(Files.readString(MANUAL.resolve("input.md"))).containsPattern("\\|.*[`\"]" + option.key() + "[`\"]");
    }

    @Test
    void aKeyOfResultsStandsInTheManualAndIsNoSetting() throws IOException {
        String manual = Files.readString(MANUAL.resolve("output.md"));
        assertThat(Arrays.stream(ResultKey.values()).map(ResultKey::toString).filter(ResultKey::isWritten))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(manual).contains("`" + key + "`"))
                .doesNotContainAnyElementsOf(
                        Arrays.stream(Setting.values()).map(Setting::key).toList());
    }
}
