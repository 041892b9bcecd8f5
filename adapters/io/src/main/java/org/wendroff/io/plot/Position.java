package org.wendroff.io.plot;

/** A place in the figure, in pixels from its upper left corner. */
record Position(double x, double y) {
    Position plus(double right, double down) {
        return new Position(x + right, y + down);
    }

    /** The coordinates as a path spells them. */
    @Override
    public String toString() {
        return Svg.number(x) + " " + Svg.number(y);
    }
}
