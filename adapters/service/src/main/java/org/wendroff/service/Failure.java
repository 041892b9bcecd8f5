package org.wendroff.service;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.wendroff.io.ProblemText;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.Status;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;

/**
 * Something thrown, in the user's terms.
 *
 * @param message its cause, and the remedy if there is one
 */
public record Failure(Kind kind, String message) {
    /** What went wrong. */
    public enum Kind {
        BAD_INPUT,
        OUT_OF_MEMORY,
        UNDECIDED,
        INTERRUPTED,
        /** A failed write, or a fault of the program. */
        INTERNAL
    }

    /** Explains whatever a command threw. */
    public static Failure of(Throwable thrown) {
        // Injectors and thread pools wrap what they catch.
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
        return new Failure(Kind.INTERNAL, "internal error" + place + ": " + root);
    }

    /** The report of a request that failed so, of whose problem only the name is known. */
    Report report(Optional<ProblemText.Id> id) {
        return Report.ofFailure(
                kind == Kind.UNDECIDED ? Status.UNDECIDED : Status.ERROR,
                new ProblemText(id, Map.of(), Optional.empty()),
                message);
    }

    private static Optional<Failure> explain(Throwable thrown) {
        if (thrown instanceof InvalidInputException invalid) {
            return Optional.of(new Failure(Kind.BAD_INPUT, Wording.of(invalid)));
        }
        if (thrown instanceof PrecisionException shortfall) {
            return Optional.of(new Failure(Kind.UNDECIDED, Wording.of(shortfall)));
        }
        if (thrown instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return Optional.of(new Failure(
                    Kind.OUT_OF_MEMORY,
                    "out of memory at the limit of " + megabytes + " MB; raise it with WENDROFF_JAVA_OPTS=-Xmx"
                            + (megabytes / 512 + 1) + "g, or with java -Xmx"));
        }
        if (thrown instanceof CancellationException || thrown instanceof InterruptedException) {
            return Optional.of(new Failure(Kind.INTERRUPTED, "interrupted"));
        }
        return thrown instanceof IOException
                ? Optional.of(new Failure(Kind.INTERNAL, String.valueOf(thrown.getMessage())))
                : Optional.empty();
    }
}
