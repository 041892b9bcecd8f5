package org.wendroff.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.cli.Environment.Terminal;

class ConsoleTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final AtomicLong clock = new AtomicLong();

    private Console console(Terminal terminal) {
        return new Console(new Environment(
                Path.of(""), InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, "", terminal));
    }

    private String shown() {
        return err.toString(StandardCharsets.UTF_8);
    }

    private void work(Console console, int seconds) {
        try (var progress = new ProgressDisplay(console, clock::get)) {
            clock.set(TimeUnit.SECONDS.toNanos(seconds));
            progress.advanced("check", 10, 100);
            progress.advanced("check", 40, 100);
        }
    }

    @Test
    void longWorkShowsABarWithTheTimeLeftAndErasesIt() {
        Console console = console(Terminal.ERROR);
        work(console, 2);
        console.endStatus();

        assertThat(shown())
                .containsPattern("check +40% \\[=+ +].* / \\d:\\d\\d:\\d\\d\\)")
                .endsWith("\r\u001B[K");
    }

    @ParameterizedTest
    @CsvSource({"ERROR,1", "NONE,60"})
    void shortWorkAndAPipeShowNone(Terminal terminal, int seconds) {
        work(console(terminal), seconds);

        assertThat(shown()).isEmpty();
    }

    @Test
    void resultsOnTheTerminalEndTheBar() throws IOException {
        Console console = console(Terminal.BOTH);
        console.write(out -> work(console, 60));

        assertThat(shown()).isEmpty();
    }

    @Test
    void aMessageCarriesNoControlCharacterAndAWarningComesOnce() {
        Console console = console(Terminal.NONE);
        console.warn("a\u001B[2Jb");
        console.warn("a\u001B[2Jb");

        assertThat(shown()).isEqualToIgnoringNewLines("wendroff: warning: a [2Jb");
    }
}
