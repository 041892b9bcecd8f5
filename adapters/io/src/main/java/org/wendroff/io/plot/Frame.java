package org.wendroff.io.plot;

import org.wendroff.io.plot.Scale.Tick;
import org.wendroff.io.plot.Svg.Anchor;

/** The box of a panel, with its axes. */
record Frame(Position corner, double width, double height) {
    /** The room below a box for its ticks and their caption. */
    static final double AXIS_HEIGHT = 42;

    private static final double TICK_SPACING = 42;

    /** The point at these fractions of the box, from its lower left corner. */
    Position at(double right, double up) {
        return corner.plus(right * width, (1 - up) * height);
    }

    void draw(Svg svg) {
        svg.stroke(Svg.box(corner, width, height), Ink.TEXT, 0.8);
    }

    void drawBottomAxis(Svg svg, Scale scale, String quantity) {
        double widest = scale.ticks((int) (width / TICK_SPACING)).stream()
                .mapToDouble(tick -> Svg.width(tick.label()))
                .max()
                .orElse(0);
        for (Tick tick : scale.ticks((int) (width / Math.max(TICK_SPACING, 1.7 * widest)))) {
            Position foot = at(tick.place(), 0);
            svg.stroke(Svg.line(foot, foot.plus(0, 4)), Ink.TEXT, 0.8);
            svg.label(foot.plus(0, 19), Anchor.MIDDLE, Ink.TEXT, tick.label());
        }
        svg.label(at(0.5, 0).plus(0, 36), Anchor.MIDDLE, Ink.TEXT, scale.caption(quantity));
    }

    void drawLeftAxis(Svg svg, Scale scale) {
        for (Tick tick : scale.ticks((int) (height / 20))) {
            Position foot = at(0, tick.place());
            svg.stroke(Svg.line(foot, foot.plus(-4, 0)), Ink.TEXT, 0.8);
            svg.label(foot.plus(-7, 4.5), Anchor.END, Ink.TEXT, tick.label());
        }
    }
}
