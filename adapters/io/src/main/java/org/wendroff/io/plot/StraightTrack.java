package org.wendroff.io.plot;

import java.util.List;
import org.wendroff.io.plot.Svg.Anchor;
import org.wendroff.value.Real;

/**
 * Rows across the whole figure, above a scale.
 *
 * @param top the height at which the last row's strip starts
 * @param quantity what the points are
 */
record StraightTrack(Scale scale, String quantity, double top, int rows, double pitch) implements Track {
    static final double LEFT = 64;
    static final double LENGTH = Svg.WIDTH - LEFT - 24;

    @Override
    public double place(Real point) {
        return scale.place(point);
    }

    @Override
    public Position at(double place, double row) {
        return new Position(LEFT + place * LENGTH, top + (rows - 0.5 - row) * pitch);
    }

    @Override
    public String along(double from, double to, double row) {
        return "L" + at(to, row);
    }

    @Override
    public boolean isClosed() {
        return false;
    }

    @Override
    public void drawAxes(Svg svg, List<SpectrumRow> named) {
        Frame frame = new Frame(new Position(LEFT, top), LENGTH, rows * pitch);
        frame.draw(svg);
        frame.drawBottomAxis(svg, scale, quantity);
        for (int i = 0; i < rows; i++) {
            SpectrumRow row = named.get(i);
            if (pitch >= 14 || row.isPrescribed()) {
                svg.label(at(0, i).plus(-7, 4.5), Anchor.END, row.ink(), Integer.toString(row.order()));
            }
        }
    }

    @Override
    public double bottom() {
        return top + rows * pitch + Frame.AXIS_HEIGHT;
    }
}
