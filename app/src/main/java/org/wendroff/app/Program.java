package org.wendroff.app;

import com.google.inject.Guice;
import com.google.inject.Key;
import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.wendroff.cli.Command;
import org.wendroff.cli.Console;
import org.wendroff.cli.Environment;
import org.wendroff.cli.ExitCode;
import org.wendroff.cli.Interpreter;
import org.wendroff.cli.ProgressDisplay;
import org.wendroff.port.BackendProvider;
import org.wendroff.service.Failure;

/** One run of the command line. Nothing that it catches is shown as a stack trace. */
final class Program {
    private final Environment environment;
    private final Console console;

    Program(Environment environment) {
        this.environment = environment;
        this.console = new Console(environment);
    }

    ExitCode run(String... args) {
        try (var progress = new ProgressDisplay(console, System::nanoTime)) {
            // Guice is slow to start, so meanwhile this thread finds the backends and starts picocli.
            var providers = new CompletableFuture<List<BackendProvider>>();
            var commands = new FutureTask<>(() -> Guice.createInjector(
                            new ServiceModule(providers::join), new CommandLineModule(environment, console, progress))
                    .getInstance(new Key<List<Command>>() {}));
            var wiring = new Thread(commands, "wiring");
            wiring.setDaemon(true);
            wiring.start();
            providers.complete(findProviders());
            return new Interpreter(console).run(commands.get(), args);
        } catch (IOException | ExecutionException | InterruptedException | RuntimeException | Error thrown) {
            return fail(thrown);
        } finally {
            tidy();
        }
    }

    private List<BackendProvider> findProviders() {
        return Stream.concat(
                        ServiceLoader.load(BackendProvider.class).stream().map(ServiceLoader.Provider::get),
                        Plugins.load(environment.folder(), environment.plugins(), console::warn).stream())
                .toList();
    }

    ExitCode fail(Throwable thrown) {
        Failure failure = Failure.of(thrown);
        console.say(failure.message());
        return ExitCode.of(failure);
    }

    /** Leaves the terminal as it was found. */
    void tidy() {
        console.endStatus();
    }
}
