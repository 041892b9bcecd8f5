package org.wendroff.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.wendroff.value.InvalidInputException;

/**
 * One output format. A writer has no state and is safe to share among threads. It neither flushes nor closes its
 * destination, and if it refuses a report it does so before the first character.
 */
public interface ResultWriter {
    /** Returns the name that {@code --format} takes. */
    String name();

    /** Returns the file extensions that select this format, in lower case and without the dot. */
    List<String> extensions();

    /** Returns whether the format can hold this. */
    boolean supports(Output output);

    /**
     * Checks, before any work, that the format can hold this.
     *
     * @throws InvalidInputException if it cannot
     */
    default void require(Output output) {
        if (!supports(output)) {
            throw new InvalidInputException("the format " + name() + " cannot hold " + output + "; json and text can");
        }
    }

    /** Returns a warning for each part of the report that this format drops or rounds; usually none. */
    default List<String> losses(Report report) {
        return List.of();
    }

    /**
     * Writes a report as a whole document.
     *
     * @throws InvalidInputException if the format cannot hold it
     */
    void write(Report report, Writer out) throws IOException;

    /**
     * Writes one circuit, sample or result of a batch. The items of a series, joined in order, are a whole document.
     *
     * @param index the item's place in its series, from 0
     * @throws InvalidInputException if the format holds no series
     */
    default void writeItem(Report report, long index, Writer out) throws IOException {
        throw new InvalidInputException("the format " + name() + " holds one result only; json and text hold many");
    }
}
