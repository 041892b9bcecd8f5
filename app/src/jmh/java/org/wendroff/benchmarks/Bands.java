package org.wendroff.benchmarks;

/** How the leading spectrum cuts the nodes into bands. */
public enum Bands {
    /** The bands' sizes differ by at most one. */
    EVEN,
    /** Every band holds one node, but for the last, which holds all the rest. */
    UNEVEN;

    /** Returns the number of nodes in the first k of so many bands. */
    int nodesInFirst(int k, int bands, int n) {
        return this == EVEN || k == bands ? (int) ((long) k * n / bands) : k;
    }
}
