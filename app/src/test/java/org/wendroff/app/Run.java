package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.wendroff.cli.Environment;
import org.wendroff.cli.ExitCode;
import org.wendroff.value.Rational;

/** One finished run of the command line. */
record Run(int code, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path DATA = ROOT.resolve("examples/data");
    static final String LINE = " --spectrum 1,2,3,4 --leading 3/2,7/2";
    static final String CIRCLE = " --circle --spectrum pi/2,4pi/3,5pi/3 --leading 0,pi";

    private static final ObjectMapper JSON = new ObjectMapper();

    /** Runs a command, whose arguments have no spaces, among the example data. */
    static Run of(String command) {
        return in(DATA, command);
    }

    static Run in(Path folder, String command) {
        return run(folder, "", "", command);
    }

    static Run piping(String input, String command) {
        return run(DATA, input, "", command);
    }

    static Run run(Path folder, String input, String plugins, String command) {
        var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        ExitCode code = new Program(new Environment(folder, in, out, err, plugins, Environment.Terminal.NONE))
                .run(command.isEmpty() ? new String[0] : command.split(" "));
        return new Run(code.value(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Asserts that this was an ordinary run. */
    Run quiet() {
        assertThat(err).isEmpty();
        assertThat(code).isZero();
        return this;
    }

    /** Asserts that the run was refused for this cause, before any result. */
    void refused(String cause) {
        assertThat(err).startsWith("wendroff: ").contains(cause).doesNotContain("Exception");
        assertThat(code).isEqualTo(2);
        assertThat(out).isEmpty();
    }

    JsonNode json() {
        return parse(out);
    }

    List<JsonNode> jsonLines() {
        return out.lines().map(Run::parse).toList();
    }

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The numbers under a key, at any depth. */
    static double[] numbers(JsonNode node) {
        assertThat(node).isNotNull();
        return node.isArray()
                ? node.valueStream()
                        .flatMapToDouble(item -> Arrays.stream(numbers(item)))
                        .toArray()
                : new double[] {Rational.parse(node.asText()).doubleValue()};
    }

    static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }
}
