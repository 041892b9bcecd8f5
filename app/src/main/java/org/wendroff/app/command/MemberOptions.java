package org.wendroff.app.command;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wendroff.io.MemberText.Kind;
import org.wendroff.io.read.Choice;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.read.ProblemKeys;
import org.wendroff.value.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that choose one member of the family. */
final class MemberOptions {
    @Option(
            names = "--parameters",
            paramLabel = "V",
            description = "A positive parameter for each value of the spectrum (default: all 1).")
    @Nullable
    String parameters;

    @Option(
            names = "--circuit-coefficients",
            paramLabel = "V",
            description = "A coefficient >= 0 for each circuit, in the order of 'wendroff circuits'.")
    @Nullable
    String coefficients;

    @Option(names = "--weights", paramLabel = "V", description = "A weight for each value of the spectrum.")
    @Nullable
    String weights;

    @Option(names = "--trailing", paramLabel = "V", description = "The spectrum of the trailing block.")
    @Nullable
    String trailing;

    @Option(names = "--nearest", paramLabel = "FILE", description = "Take the member nearest to this matrix or chain.")
    @Nullable
    String nearest;

    @Option(names = "--uniform", description = "Take the member nearest to constant coefficients.")
    boolean uniform;

    void applyTo(ProblemKeys keys, Inputs inputs) {
        List<Kind> given = Arrays.stream(Kind.values())
                .filter(kind -> argument(kind) != null)
                .toList();
        if (given.size() > 1) {
            throw new InvalidInputException(
                    option(given.get(0)) + " and " + option(given.get(1)) + " both choose the member; give one");
        }
        for (Kind kind : given) {
            String argument = Objects.requireNonNull(argument(kind));
            keys.setMember(
                    switch (kind) {
                        case NEAREST -> Choice.nearest(argument, inputs);
                        case UNIFORM -> Choice.uniform();
                        default -> Choice.of(kind, inputs.values(kind.key(), argument));
                    });
        }
    }

    private @Nullable String argument(Kind kind) {
        return switch (kind) {
            case PARAMETERS -> parameters;
            case CIRCUIT_COEFFICIENTS -> coefficients;
            case WEIGHTS -> weights;
            case TRAILING -> trailing;
            case NEAREST -> nearest;
            case UNIFORM -> uniform ? "" : null;
        };
    }

    private static String option(Kind kind) {
        return "--" + kind.key().replace('_', '-');
    }
}
