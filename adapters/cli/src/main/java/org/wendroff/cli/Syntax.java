package org.wendroff.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wendroff.io.Option;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Describes commands and their options to picocli, and reads back what it parsed. */
final class Syntax {
    private Syntax() {}

    static CommandSpec root() {
        CommandSpec spec = CommandSpec.create().name("wendroff");
        spec.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .description(
                        "Builds Jacobi and CMV matrices from their spectrum and the spectra of their leading blocks.")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer(
                        "  wendroff solve --spectrum 1,2,3,4 --leading 3/2,7/2 --precision exact",
                        "  wendroff solve --help",
                        "",
                        "Exit codes: 0 done, 1 internal failure, 2 bad usage or input, 3 no solution",
                        "exists, 4 undecided at this precision, 130 interrupted.");
        return spec.addOption(inherited("-h", "--help", "Show this help.")
                        .usageHelp(true)
                        .build())
                .addOption(inherited("-V", "--version", "Show the version.")
                        .versionHelp(true)
                        .build());
    }

    private static OptionSpec.Builder inherited(String letter, String word, String help) {
        return OptionSpec.builder(letter, word).scopeType(ScopeType.INHERIT).description(help);
    }

    static CommandSpec of(Command command) {
        CommandSpec spec = CommandSpec.create().name(command.name());
        spec.usageMessage()
                .description(lines(command.summary()))
                .abbreviateSynopsis(command.options().size() > 1)
                .sortOptions(false)
                .footerHeading(command.examples().size() > 1 ? "%nExamples:%n" : "%nExample:%n")
                .footer(lines(String.join("\n", command.examples()).indent(2)));
        command.options().forEach(option -> spec.add(option.flags().isEmpty() ? operand(option) : flagged(option)));
        return spec;
    }

    private static ArgSpec operand(Option option) {
        boolean required = option.arity() == Option.Arity.ONE;
        return PositionalParamSpec.builder()
                .index("0")
                .arity(required ? "1" : "0..1")
                .required(required)
                .type(String.class)
                .paramLabel(option.label())
                .description(lines(option.help()))
                .userObject(option)
                .build();
    }

    private static ArgSpec flagged(Option option) {
        var builder = OptionSpec.builder(option.flags().toArray(String[]::new))
                .description(lines(option.help()))
                .userObject(option);
        return (switch (option.arity()) {
                    case NONE -> builder.type(boolean.class).initialValue(false);
                    case AT_MOST_ONE, ONE -> builder.type(String.class).paramLabel(option.label());
                    case ANY ->
                        builder.type(List.class).auxiliaryTypes(String.class).paramLabel(option.label());
                })
                .build();
    }

    /** picocli takes each line for a format. */
    private static String[] lines(String text) {
        return text.replace("%", "%%").lines().toArray(String[]::new);
    }

    /** The arguments by the key of each option that is given. A switch has the value that it stands for. */
    static Map<String, List<String>> arguments(ParseResult parsed) {
        Map<String, List<String>> arguments = new HashMap<>();
        for (ArgSpec given : parsed.matchedArgs()) {
            if (given.userObject() instanceof Option option && !Objects.equals(given.getValue(), false)) {
                arguments.put(
                        option.key(),
                        option.arity() == Option.Arity.NONE ? List.of(option.label()) : given.stringValues());
            }
        }
        return arguments;
    }
}
