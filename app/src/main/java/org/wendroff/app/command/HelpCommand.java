package org.wendroff.app.command;

import jakarta.inject.Inject;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.wendroff.app.console.Console;
import org.wendroff.app.console.ExitCode;
import org.wendroff.value.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "help",
        description = "Shows the help of a command.",
        footer = {"%nExample:", "  wendroff help solve"})
final class HelpCommand implements Task {
    private final Console console;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
    @Nullable
    String name;

    @Inject
    HelpCommand(Console console) {
        this.console = console;
    }

    @Override
    public ExitCode run() throws IOException {
        CommandLine root = spec.root().commandLine();
        CommandLine command = name == null ? root : root.getSubcommands().get(name);
        if (command == null) {
            throw new InvalidInputException("'" + name + "' is none of: "
                    + String.join(", ", root.getSubcommands().keySet()));
        }
        console.write(out -> out.write(command.getUsageMessage(CommandLine.Help.Ansi.OFF)));
        return ExitCode.DONE;
    }
}
