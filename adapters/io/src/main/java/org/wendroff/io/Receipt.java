package org.wendroff.io;

import java.util.List;

/**
 * What was read from one file, so that its author can see that it was understood.
 *
 * @param file the file's name
 * @param lists the lists that were taken from it
 * @param passedOver what else it holds
 */
public record Receipt(String file, List<Taken> lists, List<PassedOver> passedOver) {
    /** Copies the lists. */
    public Receipt {
        lists = List.copyOf(lists);
        passedOver = List.copyOf(passedOver);
    }

    /**
     * One list of values.
     *
     * @param name what it was read as, such as {@code spectrum}
     * @param from where it stands, such as {@code column 'freq'}
     * @param count the number of its values
     * @param first the first of them in the file's order
     * @param last the last of them
     */
    public record Taken(String name, String from, int count, String first, String last) {}

    /**
     * The parts of the file that have one role and were not read as values.
     *
     * @param role such as {@code title} or {@code index}
     * @param where such as {@code line 1} or {@code column 'mode'}
     */
    public record PassedOver(String role, String where) {}
}
