package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyze",
                "solve",
                "circuits",
                "sample",
                "spectra",
                "rule",
                "batch",
                "explore",
                "backends",
                "completion"
            })
    void eachCommandHasHelpWithAnExample(String command) {
        String help = Run.of(command + " --help").quiet().out();

        assertThat(help)
                .startsWith("Usage: wendroff " + command)
                .containsPattern("Examples?:\\s+.*wendroff " + command);
        assertThat(help.lines()).allSatisfy(line -> assertThat(line.length()).isLessThanOrEqualTo(80));
        assertThat(Run.of("help " + command).quiet().out()).isEqualTo(help);
        assertThat(Run.of("--help").quiet().out()).contains("\n  " + command + " ");
    }

    @Test
    void showsTheVersion() {
        assertThat(Run.of("--version").quiet().out()).matches("wendroff \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void listsTheBackends() {
        assertThat(Run.of("backends").quiet().out().lines().map(line -> line.split(" ")[0]))
                .containsExactly("apfloat[:DIGITS]", "double", "exact", "symbolic");
    }
}
