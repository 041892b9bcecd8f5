package org.wendroff.internal.repair;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Problem;
import org.wendroff.value.Rational;

/**
 * Spectra that interlace.
 *
 * @param posed the problem as it was typed
 * @param layout the problem after any moves, whose values keep their places in the lists
 * @param moved the largest move, if the problem has a tolerance
 */
public record Repaired(Problem posed, InterlacedSpectra layout, Optional<Rational> moved, List<String> warnings) {
    /** The same, with a larger move or more to say. */
    public Repaired with(Rational move, List<String> more) {
        return new Repaired(
                posed, layout, moved.map(before -> ToleranceMetric.max(before, move)), Lists.concat(warnings, more));
    }
}
