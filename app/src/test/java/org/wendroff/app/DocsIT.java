package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the commands in the manual's {@code sh} blocks, page by page. A command must exit with 0, or as a closing
 * {@code # exit 3} says. The lines of a {@code text} block right below, but for "...", must be in the output.
 */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```sh\n(.*?)^```\n(?:\\s*^```text\n(.*?)^```)?");
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^.*<<-? ?'?(\\w+)'?.*\n(?s:.*?)^\\1$|^(?:.*[\\\\|]\n)*.+$");
    private static final Pattern EXIT = Pattern.compile("# exit (\\d+)");
    private static final Pattern RUNNABLE = Pattern.compile("\\./wendroff|\\A(?:cat|printf|echo|head) ");

    static Stream<String> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Run.ROOT.resolve("docs"))) {
            List<String> pages = new ArrayList<>();
            for (Path page : Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), docs)
                    .sorted()
                    .toList()) {
                if (page.toString().endsWith(".md")
                        && Files.exists(page)
                        && !commands(Files.readString(page)).isEmpty()) {
                    pages.add(Run.ROOT.relativize(page).toString());
                }
            }
            return pages.stream();
        }
    }

    private static List<String> commands(String page) {
        return BLOCK.matcher(page)
                .results()
                .flatMap(block -> COMMAND.matcher(block.group(1)).results().map(MatchResult::group))
                // Plug-ins are built outside this build, and tried by .ci/run.
                .filter(command -> RUNNABLE.matcher(command).find() && !command.contains("WENDROFF_PLUGINS"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsDoWhatThePageSays(String page, @TempDir Path folder) throws IOException, InterruptedException {
        Shell shell = Shell.in(folder);
        for (MatchResult block : BLOCK.matcher(Files.readString(Run.ROOT.resolve(page)))
                .results()
                .toList()) {
            List<String> commands = commands(block.group());
            var output = new StringBuilder();
            for (String command : commands) {
                Matcher exit = EXIT.matcher(command);
                Run run = shell.run(command);
                assertThat(run.code())
                        .as("%s%n%s", command, run.err())
                        .isEqualTo(exit.find() ? Integer.parseInt(exit.group(1)) : 0);
                output.append(run.out()).append(run.err());
            }
            if (block.group(2) != null && !commands.isEmpty()) {
                block.group(2)
                        .lines()
                        .flatMap(line -> Arrays.stream(line.split("\\.\\.\\.|…")))
                        .map(String::strip)
                        .forEach(part -> assertThat(output).as(block.group(1)).contains(part));
            }
        }
    }
}
