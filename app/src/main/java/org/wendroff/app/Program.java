package org.wendroff.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.wendroff.app.backend.Plugins;
import org.wendroff.app.command.Task;
import org.wendroff.app.command.Wendroff;
import org.wendroff.app.console.Console;
import org.wendroff.app.console.Environment;
import org.wendroff.app.console.ExitCode;
import org.wendroff.app.console.Failure;
import org.wendroff.app.console.ProgressDisplay;
import org.wendroff.port.BackendProvider;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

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
            var injector = new FutureTask<>(() -> Guice.createInjector(
                    new RunModule(environment, console, progress), new ProgramModule(providers::join)));
            var wiring = new Thread(injector, "wiring");
            wiring.setDaemon(true);
            wiring.start();
            providers.complete(findProviders());
            return execute(Wendroff.commandLine(factory(injector), args), args);
        } catch (IOException | RuntimeException | Error thrown) {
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

    /** Guice makes the commands; picocli asks the same factory for its lists. */
    private static CommandLine.IFactory factory(Future<Injector> injector) {
        return new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                return Task.class.isAssignableFrom(type)
                        ? injector.get().getInstance(type)
                        : CommandLine.defaultFactory().create(type);
            }
        };
    }

    private ExitCode execute(CommandLine root, String... args) throws IOException {
        CommandLine called;
        try {
            List<CommandLine> path = root.parseArgs(args).asCommandLineList();
            called = path.get(path.size() - 1);
            for (CommandLine command : path) {
                if (command.isUsageHelpRequested() || command.isVersionHelpRequested()) {
                    String text = command.isUsageHelpRequested()
                            ? called.getUsageMessage(CommandLine.Help.Ansi.OFF)
                            : Wendroff.version() + "\n";
                    console.write(out -> out.write(text));
                    return ExitCode.DONE;
                }
            }
        } catch (ParameterException e) {
            console.say(misuse(e));
            return ExitCode.BAD_INPUT;
        }
        return called.<Task>getCommand().run();
    }

    private static String misuse(ParameterException e) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        String hint = "";
        if (e instanceof UnmatchedArgumentException unmatched) {
            List<String> near = unmatched.getSuggestions();
            if (unmatched.getUnmatched().get(0).matches("[-+.]*\\d.*")) {
                hint = "\nA list with spaces in it needs quotes.";
            } else if (!near.isEmpty()) {
                hint = "\nDid you mean " + String.join(" or ", near) + "?";
            }
        }
        return e.getMessage() + hint + "\nTry '" + command + " --help'.";
    }

    ExitCode fail(Throwable thrown) {
        Failure failure = Failure.of(thrown);
        console.say(failure.message());
        return failure.code();
    }

    /** Leaves the terminal as it was found. */
    void tidy() {
        console.endStatus();
    }
}
