package org.wendroff.app;

import com.google.inject.AbstractModule;
import org.wendroff.app.console.Console;
import org.wendroff.app.console.Environment;
import org.wendroff.port.Progress;

/** What belongs to one run: its streams and its progress, from which its solvers and its files are made. */
final class RunModule extends AbstractModule {
    private final Environment environment;
    private final Console console;
    private final Progress progress;

    RunModule(Environment environment, Console console, Progress progress) {
        this.environment = environment;
        this.console = console;
        this.progress = progress;
    }

    @Override
    protected void configure() {
        bind(Environment.class).toInstance(environment);
        bind(Console.class).toInstance(console);
        bind(Progress.class).toInstance(progress);
    }
}
