package org.wendroff.app;

import java.util.Locale;
import org.wendroff.cli.Environment;
import org.wendroff.cli.ProgressDisplay;

/** The entry point. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its code. */
    public static void main(String[] args) {
        configureJvm();
        var program = new Program(Environment.system());
        Runtime.getRuntime().addShutdownHook(new Thread(program::tidy));
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            // A line of a batch that fills the heap may starve the progress bar, which must not end the run.
            if (!ProgressDisplay.draws(thread)) {
                System.exit(program.fail(thrown).value());
            }
        });
        System.exit(program.run(args).value());
    }

    static void configureJvm() {
        Locale.setDefault(Locale.ROOT);
        // Guice's generated classes cost time, and a warning on newer JDKs.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        // No option is a date, and picocli would load all their classes.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }
}
