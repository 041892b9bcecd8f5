package org.wendroff.app.command;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;
import org.wendroff.app.console.ExitCode;
import org.wendroff.value.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the commands. */
@Command(
        name = "wendroff",
        synopsisSubcommandLabel = "COMMAND",
        description = "Builds Jacobi and CMV matrices from their spectrum and the spectra of their leading blocks.",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  wendroff solve --spectrum 1,2,3,4 --leading 3/2,7/2 --precision exact",
            "  wendroff solve --help",
            "",
            "Exit codes: 0 done, 1 internal failure, 2 bad usage or input, 3 no solution",
            "exists, 4 undecided at this precision, 130 interrupted."
        })
public final class Wendroff implements Task {
    private static final List<Class<? extends Task>> COMMANDS = List.of(
            SolveCommand.class,
            AnalyzeCommand.class,
            CircuitsCommand.class,
            SampleCommand.class,
            SpectraCommand.class,
            BatchCommand.class,
            BackendsCommand.class,
            CompletionCommand.class,
            HelpCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show the version.")
    boolean version;

    private Wendroff() {}

    /** Returns the parser for these arguments, with commands that the factory makes. */
    public static CommandLine commandLine(CommandLine.IFactory factory, String... args) {
        var root = new CommandLine(new Wendroff(), factory);
        // Reading a command's annotations is slow, so a plain call reads only its own.
        List<Class<? extends Task>> called = COMMANDS.stream()
                .filter(command -> args.length > 0 && command.getSimpleName().equalsIgnoreCase(args[0] + "Command"))
                .filter(command -> command != CompletionCommand.class && command != HelpCommand.class)
                .toList();
        for (Class<? extends Task> command : called.isEmpty() ? COMMANDS : called) {
            root.addSubcommand(command);
        }
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(22);
    }

    /** Returns the program's name and version. */
    public static String version() throws IOException {
        try (InputStream in = Wendroff.class.getResourceAsStream("version.properties")) {
            var properties = new Properties();
            properties.load(in);
            return "wendroff " + properties.getProperty("version");
        }
    }

    @Override
    public ExitCode run() {
        throw new InvalidInputException("a command is needed, such as solve or analyze\nTry 'wendroff --help'.");
    }
}
