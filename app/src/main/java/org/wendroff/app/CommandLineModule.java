package org.wendroff.app;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.wendroff.cli.Command;
import org.wendroff.cli.Commands;
import org.wendroff.cli.Console;
import org.wendroff.cli.Destinations;
import org.wendroff.cli.Environment;
import org.wendroff.cli.Serving;
import org.wendroff.cli.Workspace;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.port.Progress;
import org.wendroff.service.Backends;
import org.wendroff.service.Batch;
import org.wendroff.service.UseCase;

/** Builds the commands of one run, on its streams and its files. */
final class CommandLineModule extends AbstractModule {
    private final Environment environment;
    private final Console console;
    private final Progress progress;

    CommandLineModule(Environment environment, Console console, Progress progress) {
        this.environment = environment;
        this.console = console;
        this.progress = progress;
    }

    @Provides
    @Singleton
    Workspace workspace() {
        return new Workspace(environment);
    }

    @Provides
    Commands adapter(Workspace workspace, List<ResultWriter> formats) {
        return new Commands(workspace, new Destinations(formats, workspace, console), console, progress);
    }

    @Provides
    List<Command> commands(
            Commands adapter,
            Workspace workspace,
            List<UseCase> useCases,
            Batch batch,
            Provider<Backends> backends,
            List<ResultWriter> formats) {
        Command explore = Serving.of(
                (request, warnings) -> PageHost.open(request, backends.get(), formats, warnings), workspace, console);
        return Stream.concat(
                        useCases.stream().map(adapter::of),
                        Stream.of(adapter.of(batch), explore, adapter.listing(backends::get)))
                .toList();
    }
}
