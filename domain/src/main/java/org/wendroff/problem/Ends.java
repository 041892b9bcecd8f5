package org.wendroff.problem;

import java.util.Locale;

/** What holds a chain at its first mass and at its last. A fixed end has a spring to a wall. */
public enum Ends {
    /** A wall before the first mass. */
    FIXED_FREE(true, false),
    /** A wall after the last mass. */
    FREE_FIXED(false, true),
    /** No wall, so the chain can move as a whole and has the eigenvalue 0. */
    FREE_FREE(false, false),
    /** A wall at each end. */
    FIXED_FIXED(true, true);

    private final boolean first;
    private final boolean last;

    Ends(boolean first, boolean last) {
        this.first = first;
        this.last = last;
    }

    /** Returns the ends that have these walls. */
    public static Ends of(boolean firstFixed, boolean lastFixed) {
        return firstFixed ? (lastFixed ? FIXED_FIXED : FIXED_FREE) : (lastFixed ? FREE_FIXED : FREE_FREE);
    }

    /** Returns whether a spring joins the first mass to a wall. */
    public boolean isFirstFixed() {
        return first;
    }

    /** Returns whether a spring joins the last mass to a wall. */
    public boolean isLastFixed() {
        return last;
    }

    /** Returns the number of springs that so many masses have. */
    public int springs(int masses) {
        return masses - 1 + (first ? 1 : 0) + (last ? 1 : 0);
    }

    /** Returns the name in files, such as {@code fixed-free}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
