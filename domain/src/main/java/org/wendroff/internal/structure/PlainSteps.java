package org.wendroff.internal.structure;

import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.choice.Choices;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Problem;
import org.wendroff.value.Rational;

/** The paper's problem. */
record PlainSteps() implements Steps {
    @Override
    public Problem reduce(Problem posed, Geometry geometry) {
        return posed;
    }

    @Override
    public InterlacedProblem interlace(Problem problem, Interlacer interlacer) {
        return interlacer.interlace(problem);
    }

    @Override
    public Rational longestWay(Problem problem, Interlacer interlacer) {
        return interlacer.longestWay(problem);
    }

    @Override
    public <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        return Choices.of(task.spectra().problem.member()).choose(task);
    }

    @Override
    public <T, M extends Recurrence<T>> CheckResult check(Finished<T, M> finished) {
        Task<T, M> task = finished.task();
        return task.route().check(task.matrices(), task.spectra(), finished.matrix(), finished.slack());
    }
}
