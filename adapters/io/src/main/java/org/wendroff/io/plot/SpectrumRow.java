package org.wendroff.io.plot;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.value.Real;

/**
 * The eigenvalues of one leading block, or of the whole matrix.
 *
 * @param order the block's order
 * @param points its eigenvalues, ascending, or those of them that a close-up shows; on the circle, radians
 */
record SpectrumRow(Role role, int order, List<? extends Real> points) {
    enum Role {
        SPECTRUM,
        LEADING,
        TRAILING,
        MODIFIED,
        /** The zeros of a polynomial that no spectrum fixes. */
        FREE
    }

    SpectrumRow(Role role, List<? extends Real> points) {
        this(role, points.size(), points);
    }

    boolean isPrescribed() {
        return role != Role.FREE;
    }

    Ink ink() {
        return switch (role) {
            case SPECTRUM -> Ink.SPECTRUM;
            case LEADING, TRAILING, MODIFIED -> Ink.LEADING;
            case FREE -> Ink.MUTED;
        };
    }

    /** The outline of one point. Shapes differ too, for print without colour. */
    String mark(Position centre, double radius) {
        return switch (role) {
            case SPECTRUM -> Svg.disc(centre, radius);
            case LEADING, TRAILING, MODIFIED -> Svg.diamond(centre, 1.3 * radius);
            case FREE -> Svg.disc(centre, 0.6 * radius);
        };
    }

    /** The part of this row between two values. Its points may lie so many turns away from them. */
    SpectrumRow within(Real low, Real high, int windings) {
        List<Real> visible = new ArrayList<>();
        for (int turns = -windings; turns <= windings; turns++) {
            Real from = low.plusTurns(-turns);
            Real to = high.plusTurns(-turns);
            for (Real point : points) {
                if (point.compareTo(from) >= 0 && point.compareTo(to) <= 0) {
                    visible.add(point.plusTurns(turns));
                }
            }
        }
        return new SpectrumRow(role, order, visible);
    }
}
