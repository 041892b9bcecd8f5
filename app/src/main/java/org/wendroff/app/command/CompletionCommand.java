package org.wendroff.app.command;

import jakarta.inject.Inject;
import java.io.IOException;
import org.wendroff.app.console.Console;
import org.wendroff.app.console.ExitCode;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Writes a script that makes bash or zsh complete commands and options.",
        footer = {"%nExample:", "  source <(wendroff completion)"})
final class CompletionCommand implements Task {
    private final Console console;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Inject
    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public ExitCode run() throws IOException {
        console.write(out ->
                out.write(AutoComplete.bash(spec.root().name(), spec.root().commandLine())));
        return ExitCode.DONE;
    }
}
