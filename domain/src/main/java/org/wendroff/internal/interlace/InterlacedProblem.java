package org.wendroff.internal.interlace;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * Spectra that interlace.
 *
 * @param posed the problem as it was typed
 * @param spectra the problem after any moves, whose values keep their places in the lists
 * @param moved the largest move, if the problem has a tolerance
 * @param isMirrorImage whether all this is about the mirror image of the matrix that is wanted
 */
public record InterlacedProblem(
        Problem posed,
        InterlacedSpectra spectra,
        Optional<Rational> moved,
        List<Diagnosis> warnings,
        boolean isMirrorImage) {
    public InterlacedProblem(
            Problem posed, InterlacedSpectra spectra, Optional<Rational> moved, List<Diagnosis> warnings) {
        this(posed, spectra, moved, warnings, false);
    }

    /** The spectra that the posed values have become. It refuses a move past the tolerance. */
    public static InterlacedProblem of(Problem posed, InterlacedSpectra spectra) {
        var unmoved = new InterlacedProblem(posed, spectra, Optional.empty(), List.of());
        return posed.tolerance().kind() == Tolerance.Kind.NONE
                ? unmoved
                : new InterlacedProblem(posed, spectra, Optional.of(unmoved.longestMove()), List.of());
    }

    /** The longest way from a posed value to the one that is used; a {@link PrecisionException} if that passes the tolerance. */
    public Rational longestMove() {
        ToleranceMetric metric = spectra.geometry.metric(posed);
        List<Real> before = Problems.values(posed);
        List<Real> used = Problems.values(spectra.problem);
        if (Lists.zip(before, used, metric::isWithinReach).contains(false)) {
            throw Leeway.noneFound();
        }
        return Collections.max(Lists.zip(before, used, metric::distance));
    }

    /** The leading spectra of the matrix that is wanted. */
    public List<Spectrum> leading() {
        return isMirrorImage ? List.of() : spectra.problem.leading();
    }

    /** The spectrum of its modified matrix, or of its trailing block. */
    public Optional<Spectrum> second() {
        return isMirrorImage ? Optional.of(spectra.problem.leading().get(0)) : Problems.modified(spectra.problem);
    }

    public boolean hasTolerance() {
        return moved.isPresent();
    }

    public Leeway leeway() {
        return new Leeway(posed, spectra.geometry);
    }

    /** The same, with its final move and more to say. */
    public InterlacedProblem with(Rational move, List<Diagnosis> more) {
        return new InterlacedProblem(
                posed, spectra, moved.map(before -> move), Lists.concat(warnings, more), isMirrorImage);
    }
}
