package org.wendroff.internal.number;

import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** Angles in the units of the circle. */
public final class Angles {
    private Angles() {}

    /** π, 180 or 1/2. */
    public static Real halfTurn(Unit unit) {
        return unit == Unit.RADIANS
                ? Real.piTimes(Rational.ONE)
                : unit == Unit.DEGREES ? Rational.of(180) : Rational.of(1, 2);
    }
}
