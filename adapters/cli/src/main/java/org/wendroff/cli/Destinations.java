package org.wendroff.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wendroff.io.Option;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.service.Request;
import org.wendroff.value.InvalidInputException;

/** Chooses the format and checks the files of a result, after the inputs are read and before the work starts. */
public final class Destinations {
    private static final Option OUTPUT = new Option(
            "output",
            List.of("-o", "--output"),
            Option.Arity.AT_MOST_ONE,
            "FILE",
            "Write to this file, in the format of its extension.");

    private final List<ResultWriter> writers;
    private final Workspace workspace;
    private final Console console;

    /** Takes the formats on offer, among them {@code text} and {@code json}. */
    public Destinations(List<ResultWriter> writers, Workspace workspace, Console console) {
        this.writers = List.copyOf(writers);
        this.workspace = workspace;
        this.console = console;
    }

    List<Option> options() {
        return List.of(format(), OUTPUT);
    }

    private Option format() {
        return Option.of("format", "NAME", "One of " + names() + ".");
    }

    private String names() {
        return writers.stream().map(ResultWriter::name).collect(Collectors.joining(", "));
    }

    Destination open(Request request, Output output) {
        Optional<String> file = request.argument(OUTPUT).filter(given -> !given.equals("-"));
        ResultWriter writer = request.argument(format())
                .map(this::named)
                .or(() -> file.flatMap(this::byExtension))
                .orElse(named(output == Output.SPECTRA || output == Output.BATCH ? "json" : "text"));
        writer.require(output);
        if (request.argument(format()).isEmpty()) {
            file.ifPresent(this::warnIfMeantForMatlab);
        }
        return new Destination(output, writer, named("text"), file.map(this::file), console);
    }

    /** MATLAB and the Wolfram Language share the extension .m. */
    private void warnIfMeantForMatlab(String name) {
        if (byExtension(name).isPresent() && name.toLowerCase(Locale.ROOT).endsWith(".m")) {
            console.warn(
                    "the extension of " + name + " selects the Wolfram Language, which MATLAB and Octave cannot read;"
                            + " they read .csv and .json, and .mtx with mmread");
        }
    }

    Destination.File openPlot(String name) {
        if (!name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new InvalidInputException("--plot writes SVG, so the file's name must end in .svg, unlike " + name);
        }
        return file(name);
    }

    private Destination.File file(String name) {
        return new Destination.File(name, workspace.output(name));
    }

    private ResultWriter named(String name) {
        return writers.stream()
                .filter(writer -> writer.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("--format: '" + name + "' is none of: " + names()));
    }

    private Optional<ResultWriter> byExtension(String name) {
        int dot = name.lastIndexOf('.');
        if (dot <= Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1) {
            return Optional.empty();
        }
        String extension = name.substring(dot + 1).toLowerCase(Locale.ROOT);
        return Optional.of(writers.stream()
                .filter(writer -> writer.extensions().contains(extension))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "the extension of " + name + " names no format; add --format, or use one of "
                                + writers.stream()
                                        .flatMap(writer -> writer.extensions().stream())
                                        .collect(Collectors.joining(", .", ".", "")))));
    }
}
