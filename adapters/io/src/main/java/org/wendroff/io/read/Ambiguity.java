package org.wendroff.io.read;

import java.util.List;

/** A refusal that an option might lift. {@link Advice} tries the candidates, and words it for the user. */
final class Ambiguity extends RuntimeException {
    /** The candidates for a number that the two decimal marks read differently. */
    static final List<ReadOptions> MARKS =
            List.of(ReadOptions.stating(DecimalMark.COMMA), ReadOptions.stating(DecimalMark.POINT));

    private final transient List<ReadOptions> candidates;

    Ambiguity(String place, String cause, List<ReadOptions> candidates) {
        super(place + ": " + cause);
        this.candidates = List.copyOf(candidates);
    }

    List<ReadOptions> candidates() {
        return candidates;
    }
}
