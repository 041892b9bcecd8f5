package org.wendroff.io.read;

/**
 * A line of text.
 *
 * @param number its place in the file, from 1
 * @param text its content
 */
record Line(int number, String text) {
    /** The line of cells that have none, as in a binary file. */
    static final Line NOWHERE = new Line(0, "");
}
