package org.wendroff.spectrum;

import java.util.stream.IntStream;
import org.wendroff.value.InvalidInputException;

/**
 * The nodes strictly between two neighbouring leading points, or beyond the first or last of them on the line.
 *
 * @param start the index of its first node
 * @param end the index after its last node
 */
public record Band(int start, int end) {
    /** Checks that the band has a node. */
    public Band {
        if (start < 0 || end <= start) {
            throw new InvalidInputException("a band needs 0 <= start < end, not " + start + " and " + end);
        }
    }

    /** Returns the number of nodes. */
    public int size() {
        return end - start;
    }

    /** Returns the indices of the nodes. */
    public IntStream nodes() {
        return IntStream.range(start, end);
    }
}
