package org.wendroff.io.plot;

import java.util.List;
import org.wendroff.value.Real;

/**
 * Parallel rows on which points lie: straight for the line, and rings for the circle. A place runs along a row from 0
 * to 1. Rows count from 0, upwards or outwards, and a fraction lies between two of them.
 */
interface Track {
    double place(Real point);

    Position at(double place, double row);

    /** The path along a row, to follow a path that has reached its start. */
    String along(double from, double to, double row);

    /** The distance between two rows, in pixels. */
    double pitch();

    /** Whether place 1 is place 0 again. */
    boolean isClosed();

    /** Draws the ticks and names the rows. */
    void drawAxes(Svg svg, List<SpectrumRow> rows);

    /** The height at which the next panel may start. */
    double bottom();

    default String guide(double row) {
        return "M" + at(0, row) + along(0, 1, row);
    }

    default String region(double from, double to, double lowRow, double highRow) {
        return "M" + at(from, lowRow) + along(from, to, lowRow) + "L" + at(to, highRow) + along(to, from, highRow)
                + "z";
    }
}
