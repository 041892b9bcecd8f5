package org.wendroff.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.read.ProblemKeys;
import org.wendroff.value.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that give one problem. */
final class ProblemOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "PROBLEM",
            description = "A JSON or CSV problem file, or - for standard input. Options override it.")
    @Nullable
    String file;

    @Option(
            names = "--spectrum",
            paramLabel = "V",
            description = "The n eigenvalues: a list such as 1,2,7/2, a file, FILE:COLUMN, or - for standard input.")
    @Nullable
    String spectrum;

    @Option(
            names = "--leading",
            paramLabel = "V",
            description = "The m < n eigenvalues of a leading block. Repeat it for several blocks.")
    List<String> leading = new ArrayList<>();

    @Mixin
    SettingOptions settings = new SettingOptions();

    @Mixin
    DecimalOption decimal = new DecimalOption();

    /** Reads the problem, once the command has had its say about the member. */
    Request read(Workspace workspace, BiConsumer<ProblemKeys, Inputs> member) {
        Inputs inputs = workspace.inputs(decimal.mark());
        var keys = new ProblemKeys();
        if (file != null && file.matches("[-+.,\\d/]*\\d[-+.,\\d/]*") && (spectrum != null || !leading.isEmpty())) {
            throw new InvalidInputException(
                    "'" + file + "' belongs to no option; a list with spaces in it needs quotes");
        }
        if (file != null) {
            inputs.readProblem(file, keys);
        }
        if (spectrum != null) {
            keys.setSpectrum(inputs.values("spectrum", spectrum));
        }
        if (!leading.isEmpty()) {
            keys.setLeading(leading.stream()
                    .map(block -> inputs.values("leading", block))
                    .toList());
        }
        settings.applyTo(keys);
        member.accept(keys, inputs);
        return Request.of(keys.pose(), inputs);
    }
}
