package org.wendroff.internal.structure;

import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Problem;
import org.wendroff.value.Rational;

/** Steps that are those without the structure, unless it overrides them. */
interface StructureSteps extends Steps {
    Steps inner();

    @Override
    default Problem reduce(Problem posed, Geometry geometry) {
        return inner().reduce(posed, geometry);
    }

    @Override
    default InterlacedProblem interlace(Problem problem, Interlacer interlacer) {
        return inner().interlace(problem, interlacer);
    }

    @Override
    default Rational longestWay(Problem problem, Interlacer interlacer) {
        return inner().longestWay(problem, interlacer);
    }

    @Override
    default <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        return inner().choose(task);
    }

    @Override
    default <T, M extends Recurrence<T>> CheckResult check(Finished<T, M> finished) {
        return inner().check(finished);
    }

    /** The inner steps' verdict on values that have moved already. Their failure rules out no other move. */
    default InterlacedSpectra interlaceMoved(Problem moved, Interlacer interlacer) {
        try {
            return inner().interlace(moved, interlacer).spectra();
        } catch (Unsolvable e) {
            throw Leeway.noneFound();
        }
    }
}
