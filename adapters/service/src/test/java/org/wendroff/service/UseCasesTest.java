package org.wendroff.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.io.Option;
import org.wendroff.io.write.JsonWriter;
import org.wendroff.value.InvalidInputException;

/** Each use case can be driven by keys alone, with no command line. */
class UseCasesTest {
    private static final String PAPER = "spectrum=1,2,3,4 leading=3/2,7/2 precision=exact ";

    /** The reports as JSON, for arguments that are written {@code key=value}. */
    private static List<String> run(UseCase useCase, String arguments, String standardInput) throws IOException {
        Map<String, List<String>> byKey = Arrays.stream(arguments.strip().split(" "))
                .map(argument -> argument.split("="))
                .collect(Collectors.groupingBy(
                        pair -> pair[0], Collectors.mapping(pair -> pair[1], Collectors.toList())));
        assertThat(useCase.usage().options())
                .map(Option::key)
                .doesNotHaveDuplicates()
                .containsAll(byKey.keySet());
        var out = new StringWriter();
        useCase.prepare(Requests.of(byKey, new ByteArrayInputStream(standardInput.getBytes(StandardCharsets.UTF_8))))
                .run(report -> new JsonWriter().writeItem(report, 0, out));
        return out.toString().lines().toList();
    }

    @Test
    void solves() throws IOException {
        assertThat(run(new Solve(Requests.SOLVERS), PAPER + "no_check=true show=weights,moments", ""))
                .singleElement()
                .asString()
                .contains("\"gamma\":[\"1\",\"15/16\",\"9/16\"]", "\"weights\"", "\"moments\"")
                .doesNotContain("\"check\"");
    }

    @Test
    void analyzes() throws IOException {
        assertThat(run(new Analyze(Requests.SOLVERS), "spectrum=1,2,3,4 leading=3.4,3.6", ""))
                .singleElement()
                .asString()
                .contains("\"unsolvable\"", "both lie between 3 and 4");
    }

    @Test
    void listsCircuits() throws IOException {
        assertThat(run(new ListCircuits(Requests.SOLVERS), PAPER + "limit=1", ""))
                .containsExactly("{\"support\":[1,2,4],\"weights\":[\"4/15\",\"2/3\",\"0\",\"2/15\"]}");
    }

    @Test
    void drawsSamples() throws IOException {
        assertThat(run(new DrawSamples(Requests.SOLVERS), PAPER + "count=3 seed=-7", ""))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .allMatch(member -> member.contains("\"solved\""));
    }

    @Test
    void findsSpectra() throws IOException {
        assertThat(run(new FindSpectra(Requests.SOLVERS), "matrix=- order=1", "beta,gamma\n2,1\n2,\n"))
                .singleElement()
                .asString()
                .contains("\"leading\":[2]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"count=0 | --count must be at least 1", "seed=x | --seed: 'x' is not a whole number"})
    void refusesABadArgumentBeforeAnyWork(String argument, String cause) {
        assertThatThrownBy(() -> run(new DrawSamples(Requests.SOLVERS), PAPER + argument, ""))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
