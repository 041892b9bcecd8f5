package org.wendroff.internal.structure;

import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.value.Rational;

/** The steps of a solve that a structure may change. Each structure wraps the steps without it. */
public interface Steps {
    /** The steps of this problem. */
    static Steps of(Problem problem) {
        Steps steps = new PlainSteps();
        steps = problem.structure(Structure.Modified.class).isPresent() ? new ModifiedSteps(steps) : steps;
        steps = problem.structure(Structure.Persymmetric.class).isPresent() ? new PersymmetricSteps(steps) : steps;
        steps = problem.structure(Structure.Symmetric.class).isPresent() ? new SymmetricSteps(steps) : steps;
        steps = problem.structure(Structure.LineSpectralFrequencies.class).isPresent()
                ? new FrequencySteps(steps)
                : steps;
        steps = Problems.hasRigidMode(problem) ? new FreeChainSteps(steps) : steps;
        return problem.structure(Structure.TrailingBlock.class).isPresent() ? new TrailingSteps(steps) : steps;
    }

    /** The problem that the other steps take in the place of the one posed. */
    Problem reduce(Problem posed, Geometry geometry);

    /** The verdict, after whatever moves the tolerance allows and the problem needs. */
    InterlacedProblem interlace(Problem problem, Interlacer interlacer);

    /** About the longest move that the values need. */
    Rational longestWay(Problem problem, Interlacer interlacer);

    <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task);

    /** Proves that a finished matrix has all that was asked of it. */
    <T, M extends Recurrence<T>> CheckResult check(Finished<T, M> finished);
}
