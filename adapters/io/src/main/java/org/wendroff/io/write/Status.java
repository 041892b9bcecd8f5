package org.wendroff.io.write;

import java.util.Locale;

/** The verdict that a result carries. */
public enum Status {
    SOLVED,
    SOLVABLE,
    UNSOLVABLE,
    UNDECIDED,
    ERROR;

    /** Returns the value of the key {@code status}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
