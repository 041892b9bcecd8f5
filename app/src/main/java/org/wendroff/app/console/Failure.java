package org.wendroff.app.console;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;

/**
 * Something thrown, in the user's terms.
 *
 * @param code how it ends a run
 * @param message its cause, and the remedy if there is one
 */
public record Failure(ExitCode code, String message) {
    /** Explains whatever a command threw. */
    public static Failure of(Throwable thrown) {
        // Guice, picocli and the thread pools all wrap what they catch.
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            Optional<Failure> known = explain(cause);
            if (known.isPresent()) {
                return known.get();
            }
        }
        Throwable root = thrown;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String place = Arrays.stream(root.getStackTrace())
                .filter(frame -> !frame.getClassName().startsWith("java")
                        && !frame.getClassName().startsWith("jdk."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        return new Failure(ExitCode.FAILURE, "internal error" + place + ": " + root);
    }

    private static Optional<Failure> explain(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof InvalidInputException) {
            return Optional.of(new Failure(ExitCode.BAD_INPUT, message));
        }
        if (thrown instanceof PrecisionException) {
            return Optional.of(new Failure(ExitCode.UNDECIDED, message));
        }
        if (thrown instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return Optional.of(new Failure(
                    ExitCode.BAD_INPUT,
                    "out of memory at the limit of " + megabytes + " MB; raise it with WENDROFF_JAVA_OPTS=-Xmx"
                            + (megabytes / 512 + 1) + "g, or with java -Xmx"));
        }
        if (thrown instanceof CancellationException || thrown instanceof InterruptedException) {
            return Optional.of(new Failure(ExitCode.INTERRUPTED, "interrupted"));
        }
        return thrown instanceof IOException ? Optional.of(new Failure(ExitCode.FAILURE, message)) : Optional.empty();
    }
}
