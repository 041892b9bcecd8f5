package org.wendroff.internal.repair;

import org.wendroff.value.Rational;

/** One point in the order that a repair wants: a node, a leading point, or both. */
final class Stop {
    static final int NONE = -1;

    /** The indices in the sorted spectra, or {@link #NONE}. */
    final int node;

    int leading;

    final Rational origin;
    Rational reach;
    Rational target;

    Stop(int node, int leading, Rational origin, Rational reach) {
        this.node = node;
        this.leading = leading;
        this.origin = origin;
        this.reach = reach;
        this.target = origin;
    }

    Stop shifted(Rational by) {
        var stop = new Stop(node, leading, origin.add(by), reach);
        stop.target = target.add(by);
        return stop;
    }
}
