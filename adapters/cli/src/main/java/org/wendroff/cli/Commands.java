package org.wendroff.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.read.JsonLines;
import org.wendroff.port.BackendProvider;
import org.wendroff.port.Progress;
import org.wendroff.service.Backends;
import org.wendroff.service.Batch;
import org.wendroff.service.Request;
import org.wendroff.service.SharedOptions;
import org.wendroff.service.Usage;
import org.wendroff.service.UseCase;

/** The commands that drive the service. */
public final class Commands {
    private final Workspace workspace;
    private final Destinations destinations;
    private final Console console;
    private final Progress progress;

    /** Takes what belongs to one run. */
    public Commands(Workspace workspace, Destinations destinations, Console console, Progress progress) {
        this.workspace = workspace;
        this.destinations = destinations;
        this.console = console;
        this.progress = progress;
    }

    /** Returns the command of a use case. It reads the input, checks the output's files, and only then does the work. */
    public Command of(UseCase useCase) {
        Usage usage = useCase.usage().with(destinations.options());
        return Command.of(usage, arguments -> {
            var request = new Request(arguments, workspace::inputs, progress);
            UseCase.Work work = useCase.prepare(request);
            Destination destination = destinations.open(request, usage.output());
            Optional<Destination.File> picture =
                    request.argument(SharedOptions.PLOT).map(destinations::openPlot);
            Optional<Plot> plot = work.run(destination);
            if (plot.isPresent()) {
                plot.get().warnings().forEach(console::warn);
                picture.orElseThrow().write(plot.get()::writeTo);
            }
            return destination.code();
        });
    }

    /** Returns the command that answers a batch. */
    public Command of(Batch batch) {
        Usage usage = batch.usage().with(destinations.options());
        return Command.of(usage, arguments -> {
            var request = new Request(arguments, workspace::inputs, progress);
            try (JsonLines lines = batch.open(request)) {
                Destination destination = destinations.open(request, usage.output());
                destination.write(out -> batch.answer(request, lines, destination.writer(), out));
            }
            return ExitCode.DONE;
        });
    }

    /** Returns the command that lists the backends. */
    public Command listing(Supplier<Backends> backends) {
        return new Command(
                "backends",
                "Lists the backends that --precision can select.",
                List.of(),
                List.of("wendroff backends", "WENDROFF_PLUGINS=plugins wendroff backends"),
                arguments -> console.print(table(backends.get().all())));
    }

    private static String table(List<BackendProvider> providers) {
        int width = providers.stream()
                .mapToInt(provider -> label(provider).length())
                .max()
                .orElse(1);
        return providers.stream()
                .map(provider -> label(provider)
                        + " ".repeat(width + 2 - label(provider).length()) + provider.description() + "\n")
                .collect(Collectors.joining());
    }

    private static String label(BackendProvider provider) {
        return provider.name() + (provider.hasAdjustableDigits() ? "[:DIGITS]" : "");
    }
}
