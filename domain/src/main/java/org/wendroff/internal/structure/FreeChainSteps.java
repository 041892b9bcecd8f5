package org.wendroff.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A chain without walls. It can move as a whole, so its least eigenvalue is 0. */
public record FreeChainSteps(Steps inner) implements StructureSteps {
    /** Throws the verdict if the least value is not within reach of 0. */
    public static void requireRigidMode(Problem problem, Geometry geometry) {
        Spectrum spectrum = problem.spectrum();
        if (!geometry.metric(problem).isWithinReach(Problems.given(spectrum, 0), Rational.ZERO)) {
            throw Unsolvable.of(
                    problem,
                    new Obstruction(
                            "a free-free chain can move as a whole, so its spectrum starts with 0, but this one starts with "
                                    + spectrum.label(0),
                            spectrum.points().subList(0, 1),
                            List.of()));
        }
    }

    @Override
    public InterlacedProblem interlace(Problem problem, Interlacer interlacer) {
        Spectrum spectrum = problem.spectrum();
        Real least = Problems.given(spectrum, 0);
        if (least.signum() == 0) {
            return atRest(inner.interlace(problem, interlacer));
        }
        requireRigidMode(problem, interlacer.geometry());
        List<Real> values = new ArrayList<>(Problems.values(problem));
        values.set(problem.leading().stream().mapToInt(Spectrum::size).sum() + spectrum.position(0), Rational.ZERO);
        Problem moved = interlacer.geometry().withLayout(Problems.withValues(problem, values));
        return atRest(
                InterlacedProblem.of(problem, inner.interlace(moved, interlacer).spectra()));
    }

    private static InterlacedProblem atRest(InterlacedProblem interlaced) {
        if (interlaced.spectra().nodes.get(0).signum() != 0) {
            throw Leeway.noneFound();
        }
        return interlaced;
    }

    @Override
    public Rational longestWay(Problem problem, Interlacer interlacer) {
        return RationalField.larger(
                Problems.given(problem.spectrum(), 0).approximate(64).abs(), inner.longestWay(problem, interlacer));
    }
}
