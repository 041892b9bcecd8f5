package org.wendroff.internal.interlace;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Problem;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;

/**
 * Spectra that interlace.
 *
 * @param posed the problem as it was typed
 * @param spectra the problem after any moves, whose values keep their places in the lists
 * @param moved the largest move, if the problem has a tolerance
 */
public record InterlacedProblem(
        Problem posed, InterlacedSpectra spectra, Optional<Rational> moved, List<Diagnosis> warnings) {

    public boolean hasTolerance() {
        return moved.isPresent();
    }

    public Leeway leeway() {
        return new Leeway(posed, spectra.geometry);
    }

    /** The same, with its final move and more to say. */
    public InterlacedProblem with(Rational move, List<Diagnosis> more) {
        return new InterlacedProblem(posed, spectra, moved.map(before -> move), Lists.concat(warnings, more));
    }
}
