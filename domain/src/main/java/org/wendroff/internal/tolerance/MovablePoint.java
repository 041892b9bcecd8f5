package org.wendroff.internal.tolerance;

import org.wendroff.value.Rational;

/** One point in the order that a repair wants: a node, a leading point, or both. */
final class MovablePoint {
    static final int NONE = -1;

    /** The indices in the sorted spectra, or {@link #NONE}. */
    final int node;

    int leading;

    final Rational origin;
    Rational reach;
    Rational target;

    MovablePoint(int node, int leading, Rational origin, Rational reach) {
        this.node = node;
        this.leading = leading;
        this.origin = origin;
        this.reach = reach;
        this.target = origin;
    }

    MovablePoint shifted(Rational by) {
        var point = new MovablePoint(node, leading, origin.add(by), reach);
        point.target = target.add(by);
        return point;
    }
}
