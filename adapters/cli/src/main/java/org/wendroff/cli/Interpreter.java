package org.wendroff.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.wendroff.io.Option;
import org.wendroff.value.InvalidInputException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses one command line, and runs its command or shows its help. */
public final class Interpreter {
    private static final Option TOPIC = Option.operand("command", Option.Arity.AT_MOST_ONE, "The command to explain.");

    private final Console console;
    private final CommandLine root = new CommandLine(Syntax.root());

    /** Makes an interpreter for one command line. */
    public Interpreter(Console console) {
        this.console = console;
    }

    /** Runs the command that the arguments name: one of these, or {@code completion} or {@code help}. */
    public ExitCode run(List<Command> offered, String... args) throws IOException {
        Map<String, Command> commands = new LinkedHashMap<>();
        Stream.concat(offered.stream(), Stream.of(completion(), help()))
                .forEach(command -> commands.put(command.name(), command));
        // Each command costs picocli some time, so a plain call describes only its own.
        List<Command> called = offered.stream()
                .filter(command -> args.length > 0 && command.name().equals(args[0]))
                .toList();
        for (Command command : called.isEmpty() ? commands.values() : called) {
            root.addSubcommand(command.name(), Syntax.of(command));
        }
        ParseResult parsed;
        try {
            parsed = root.setExpandAtFiles(false)
                    .setUsageHelpLongOptionsMaxWidth(22)
                    .parseArgs(args);
        } catch (ParameterException e) {
            throw new InvalidInputException(misuse(e));
        }
        ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        for (ParseResult part : List.of(parsed, last)) {
            if (part.isUsageHelpRequested() || part.isVersionHelpRequested()) {
                return console.print(
                        part.isUsageHelpRequested() ? usage(last.commandSpec().commandLine()) : version());
            }
        }
        Command command = commands.get(last.commandSpec().name());
        if (command == null) {
            throw new InvalidInputException("a command is needed, such as solve or analyze\nTry 'wendroff --help'.");
        }
        return command.action().run(Syntax.arguments(last));
    }

    private Command completion() {
        return new Command(
                "completion",
                "Writes a script that makes bash or zsh complete commands and options.",
                List.of(),
                List.of("source <(wendroff completion)"),
                arguments -> console.print(AutoComplete.bash(root.getCommandName(), root)));
    }

    private Command help() {
        return new Command(
                "help", "Shows the help of a command.", List.of(TOPIC), List.of("wendroff help solve"), arguments -> {
                    List<String> topic = arguments.get(TOPIC.key());
                    return console.print(usage(topic == null ? root : named(topic.get(0))));
                });
    }

    private CommandLine named(String name) {
        CommandLine command = root.getSubcommands().get(name);
        if (command == null) {
            throw new InvalidInputException("'" + name + "' is none of: "
                    + String.join(", ", root.getSubcommands().keySet()));
        }
        return command;
    }

    private static String usage(CommandLine command) {
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private static String version() throws IOException {
        try (InputStream in = Interpreter.class.getResourceAsStream("version.properties")) {
            var properties = new Properties();
            properties.load(in);
            return "wendroff " + properties.getProperty("version") + "\n";
        }
    }

    private static String misuse(ParameterException e) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        String hint = "";
        if (e instanceof UnmatchedArgumentException unmatched) {
            List<String> near = unmatched.getSuggestions();
            if (unmatched.getUnmatched().get(0).matches("[-+.]*\\d.*")) {
                hint = "\nA list with spaces in it needs quotes.";
            } else if (!near.isEmpty()) {
                hint = "\nDid you mean " + String.join(" or ", near) + "?";
            }
        }
        return e.getMessage() + hint + "\nTry '" + command + " --help'.";
    }
}
