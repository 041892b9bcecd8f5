package org.wendroff.app.command;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wendroff.app.console.Console;
import org.wendroff.io.plot.Plot;
import org.wendroff.value.InvalidInputException;
import picocli.CommandLine.Option;

/** The option that asks for a picture. */
final class PlotOption {
    private final Workspace workspace;
    private final Console console;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw the result in this file.")
    @Nullable
    String file;

    @Inject
    PlotOption(Workspace workspace, Console console) {
        this.console = console;
        this.workspace = workspace;
    }

    /** Checks the file, if there is one. Call it after the inputs are read, and before the work starts. */
    Optional<Destination.File> open() {
        if (file != null && !file.toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new InvalidInputException("--plot writes SVG, so the file's name must end in .svg, unlike " + file);
        }
        return Optional.ofNullable(file).map(name -> new Destination.File(name, workspace.output(name)));
    }

    void draw(Destination.File target, Plot plot) throws IOException {
        plot.warnings().forEach(console::warn);
        target.write(plot::writeTo);
    }
}
