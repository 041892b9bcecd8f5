package org.wendroff.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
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
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^.*<<-? ?'?(\\w+)'?.*\n(?s:.*?)^\\1$|^(?:.*[\\\\|]\n)*.+$");
    private static final Pattern EXIT = Pattern.compile("# exit (\\d+)");
    private static final Pattern RUNNABLE = Pattern.compile("\\./wendroff|\\A(?:cat|printf|echo|head) ");

    static Stream<String> pages() throws IOException {
        return Manual.pagesWith("sh");
    }

    private static List<String> commands(Manual.Block block) {
        return COMMAND.matcher(block.code())
                .results()
                .map(MatchResult::group)
                // Plug-ins are built outside this build, and tried by .ci/run.
                .filter(command -> RUNNABLE.matcher(command).find() && !command.contains("WENDROFF_PLUGINS"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsDoWhatThePageSays(String page, @TempDir Path folder) throws IOException, InterruptedException {
        Shell shell = Shell.in(folder);
        for (Manual.Block block : Manual.blocks(page, "sh")) {
            List<String> commands = commands(block);
            var output = new StringBuilder();
            for (String command : commands) {
                Matcher exit = EXIT.matcher(command);
                Run run = shell.run(command);
                assertThat(run.code())
                        .as("%s%n%s", command, run.err())
                        .isEqualTo(exit.find() ? Integer.parseInt(exit.group(1)) : 0);
                output.append(run.out()).append(run.err());
            }
            if (!commands.isEmpty()) {
                block.hasPrinted(output);
            }
        }
    }
}
