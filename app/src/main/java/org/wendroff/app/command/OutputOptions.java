package org.wendroff.app.command;

import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wendroff.app.console.Console;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.value.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that say where a result goes, and in which format. */
final class OutputOptions {
    private final Map<String, ResultWriter> writers;
    private final Workspace workspace;
    private final Console console;

    @Option(names = "--format", paramLabel = "NAME", description = "text, json, csv, mtx, latex or wolfram.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, in the format of its extension.")
    @Nullable
    String file;

    @Inject
    OutputOptions(Map<String, ResultWriter> writers, Workspace workspace, Console console) {
        this.writers = writers;
        this.workspace = workspace;
        this.console = console;
    }

    /** Checks the format and the file. Call it after the inputs are read, and before the work starts. */
    Destination open(Output output) {
        Optional<String> name = Optional.ofNullable(file).filter(given -> !given.equals("-"));
        String usual = output == Output.SPECTRA || output == Output.BATCH ? "json" : "text";
        ResultWriter writer =
                format != null ? named(format) : name.flatMap(this::byExtension).orElse(named(usual));
        writer.require(output);
        return new Destination(
                writer,
                named("text"),
                name.map(given -> new Destination.File(given, workspace.output(given))),
                console);
    }

    private ResultWriter named(String name) {
        ResultWriter writer = writers.get(name.toLowerCase(Locale.ROOT));
        if (writer == null) {
            throw new InvalidInputException(
                    "--format: '" + name + "' is none of: " + String.join(", ", writers.keySet()));
        }
        return writer;
    }

    private Optional<ResultWriter> byExtension(String name) {
        int dot = name.lastIndexOf('.');
        if (dot <= Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1) {
            return Optional.empty();
        }
        String extension = name.substring(dot + 1).toLowerCase(Locale.ROOT);
        return Optional.of(writers.values().stream()
                .filter(writer -> writer.extensions().contains(extension))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "the extension of " + name + " names no format; add --format, or use one of "
                                + writers.values().stream()
                                        .flatMap(writer -> writer.extensions().stream())
                                        .collect(Collectors.joining(", .", ".", "")))));
    }
}
