package org.wendroff.io.write;

/** What there is to write. */
public enum Output {
    SOLUTION("a solution"),
    ANALYSIS("an analysis"),
    /** An unsolvable or undecided problem, or an error. */
    FAILURE("a verdict without a matrix"),
    /** The problem file of a given matrix. */
    SPECTRA("a problem file"),
    RULE("a quadrature rule"),
    CIRCUITS("a list of circuits"),
    SAMPLES("several matrices"),
    BATCH("the results of a batch");

    private final String description;

    Output(String description) {
        this.description = description;
    }

    /** Returns whether this is written item by item. */
    public boolean isSeries() {
        return this == CIRCUITS || this == SAMPLES || this == BATCH;
    }

    /** Returns a phrase for messages. */
    @Override
    public String toString() {
        return description;
    }
}
