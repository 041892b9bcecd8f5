package org.wendroff.io.plot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wendroff.io.plot.Svg.Anchor;
import org.wendroff.value.Real;

/** Rings around one centre. The outermost stands for the unit circle, and angles run counterclockwise from the right. */
record RingTrack(Position centre, Axis axis, int rows, double pitch) implements Track {
    static final double RADIUS = 158;

    /** The room around the rings for the ticks' labels. */
    static final double MARGIN = 26;

    @Override
    public double place(Real radians) {
        double turns = radians.doubleValue() / (2 * Math.PI);
        return turns - Math.floor(turns);
    }

    @Override
    public Position at(double place, double row) {
        double angle = 2 * Math.PI * place;
        return centre.plus(radius(row) * Math.cos(angle), -radius(row) * Math.sin(angle));
    }

    private double radius(double row) {
        return RADIUS - (rows - 0.5 - row) * pitch;
    }

    /** In quarters, since the ends of a longer arc fix its centre poorly. */
    @Override
    public String along(double from, double to, double row) {
        String arc = "A" + new Position(radius(row), radius(row)) + " 0 0 " + (to > from ? "0 " : "1 ");
        int parts = (int) Math.ceil(4 * Math.abs(to - from));
        return IntStream.rangeClosed(1, parts)
                .mapToObj(part -> arc + at(from + (to - from) * part / parts, row))
                .collect(Collectors.joining());
    }

    @Override
    public boolean isClosed() {
        return true;
    }

    @Override
    public void drawAxes(Svg svg, List<SpectrumRow> named) {
        double rim = rows - 0.5;
        svg.stroke(guide(rim), Ink.TEXT, 0.8);
        List<String> quarters = axis.quarters();
        for (int i = 0; i < quarters.size(); i++) {
            svg.stroke(Svg.line(at(i / 4.0, rim), at(i / 4.0, rim + 4 / pitch)), Ink.TEXT, 0.8);
            double clear = i % 2 == 0 ? Math.max(14, 4 + Svg.width(quarters.get(i)) / 2) : 14;
            svg.label(at(i / 4.0, rim + clear / pitch).plus(0, 4.5), Anchor.MIDDLE, Ink.TEXT, quarters.get(i));
        }
    }

    @Override
    public double bottom() {
        return centre.y() + RADIUS + MARGIN;
    }
}
