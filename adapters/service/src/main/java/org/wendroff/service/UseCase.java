package org.wendroff.service;

import java.io.IOException;
import java.util.Optional;
import org.wendroff.io.plot.Plot;
import org.wendroff.value.InvalidInputException;

/** One thing that Wendroff does for a user. It has no state, and is safe to share among threads. */
public interface UseCase {
    /** Returns its name and its options. */
    Usage usage();

    /**
     * Reads and checks all input. The caller can then check its output, before any work is done.
     *
     * @throws InvalidInputException if the request cannot be taken
     */
    Work prepare(Request request);

    /** The work that answers one request. */
    @FunctionalInterface
    interface Work {
        /** Hands the recipient one report or one series, and returns the plot if the request asks for one. */
        Optional<Plot> run(Recipient recipient) throws IOException;
    }
}
