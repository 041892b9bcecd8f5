package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the {@code java} blocks of each page in turn, as if they were pasted into a JShell that has no
 * imports of its own. A block that quotes a file under examples is left to that example's build.
 */
class JavaSnippetsTest {
    static Stream<String> pages() throws IOException {
        return Manual.pagesWith("java");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void snippetsDoWhatThePageSays(String page) throws IOException {
        List<String> examples;
        try (Stream<Path> files = Files.walk(Run.ROOT.resolve("examples"))) {
            examples = files.filter(file -> file.toString().endsWith(".java"))
                    .map(Manual::read)
                    .toList();
        }
        run(Manual.blocks(page, "java").stream()
                .filter(block -> examples.stream().noneMatch(source -> source.contains(block.code())))
                .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var list = List.of(1); | cannot find symbol
            class Late extends Missing {} | Late
            int zero = 0; int one = 1 / zero; | / by zero
            int sum = (1 + | is incomplete
            System.out.println(2 + 2); | five
            """)
    void aFaultySnippetFails(String code, String complaint) {
        assertThatThrownBy(() -> run(List.of(new Manual.Block(code, Optional.of("five")))))
                .hasMessageContaining(complaint);
    }

    private static void run(List<Manual.Block> blocks) {
        PrintStream usual = System.out;
        try (JShell shell = JShell.builder().executionEngine("local").build()) {
            shell.addToClasspath(System.getProperty("java.class.path"));
            for (Manual.Block block : blocks) {
                var printed = new ByteArrayOutputStream();
                System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
                evaluate(shell, block.code());
                block.hasPrinted(printed.toString(StandardCharsets.UTF_8));
            }
        } finally {
            System.setOut(usual);
        }
    }

    private static void evaluate(JShell shell, String code) {
        for (String rest = code; !rest.isBlank(); ) {
            CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
            assertThat(next.source()).as("%s is incomplete", rest).isNotNull();
            for (SnippetEvent event : shell.eval(next.source())) {
                assertThat(shell.diagnostics(event.snippet()).map(fault -> fault.getMessage(Locale.ROOT)))
                        .as(next.source())
                        .isEmpty();
                assertThat(event.status()).as(next.source()).isIn(Snippet.Status.VALID, Snippet.Status.OVERWRITTEN);
                assertThat(event.exception()).as(next.source()).isNull();
            }
            rest = next.remaining();
        }
    }
}
