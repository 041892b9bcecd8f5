package org.wendroff.io.read;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wendroff.io.ProblemText;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/**
 * A unit as the user names it, which may also be complex points.
 *
 * @param base the unit in which the solver gets the values; radians for points
 * @param points whether the values are points on the unit circle
 */
public record NamedUnit(Unit base, boolean points) {
    /** Complex points on the unit circle. */
    public static final NamedUnit POINTS = new NamedUnit(Unit.RADIANS, true);

    private static final List<NamedUnit> ALL = Stream.concat(
                    Arrays.stream(Unit.values()).map(unit -> new NamedUnit(unit, false)), Stream.of(POINTS))
            .toList();

    /** Returns the unit of this name, in any letter case; the place is what a complaint names. */
    public static NamedUnit parse(String name, String place) {
        return Messages.oneOf(ALL, name, place);
    }

    /** Returns radians for the circle, and eigenvalues for the line. */
    public static NamedUnit usual(boolean circle) {
        return new NamedUnit(circle ? Unit.RADIANS : Unit.EIGENVALUES, false);
    }

    /** Returns the unit of a list, in which a complex value turns radians into points. */
    public NamedUnit suiting(ValueList values) {
        return base == Unit.RADIANS && values.hasPoint() ? POINTS : this;
    }

    /** Returns the values in {@link #base}. */
    public List<Real> read(ValueList values) {
        values.statedUnit().ifPresent(stated -> stated.compareWith(base));
        return points ? values.angles() : values.reals(base);
    }

    @Override
    public String toString() {
        return points ? ProblemText.POINTS : base.toString();
    }
}
