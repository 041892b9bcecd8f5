package org.wendroff.cli;

import org.wendroff.io.write.Status;
import org.wendroff.service.Failure;

/** How a run ended. An interrupt ends the process with the JVM's own 130. */
public enum ExitCode {
    DONE(0),
    /** The JVM and the launcher fail with this code too, so it is never a verdict. */
    FAILURE(1),
    BAD_INPUT(2),
    NO_SOLUTION(3),
    UNDECIDED(4),
    INTERRUPTED(130);

    private final int value;

    ExitCode(int value) {
        this.value = value;
    }

    /** Returns the code of a verdict. */
    public static ExitCode of(Status status) {
        return switch (status) {
            case SOLVED, SOLVABLE -> DONE;
            case UNSOLVABLE -> NO_SOLUTION;
            case UNDECIDED -> UNDECIDED;
            case ERROR -> BAD_INPUT;
        };
    }

    /** Returns the code of a failure. */
    public static ExitCode of(Failure failure) {
        return switch (failure.kind()) {
            case BAD_INPUT, OUT_OF_MEMORY -> BAD_INPUT;
            case UNDECIDED -> UNDECIDED;
            case INTERRUPTED -> INTERRUPTED;
            case INTERNAL -> FAILURE;
        };
    }

    /** Returns the number that the process exits with. */
    public int value() {
        return value;
    }
}
