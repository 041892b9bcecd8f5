package org.wendroff.internal.structure;

import java.util.Optional;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.route.Construction;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Remedy;

/** A structure that leaves one matrix, and no member to choose. */
interface DeterminingSteps extends StructureSteps, Construction {
    @Override
    default Problem reduce(Problem posed, Geometry geometry) {
        if (!(posed.member() instanceof Member.Default || posed.member() instanceof Member.Sample)) {
            throw new InvalidInputException("this structure leaves one matrix, so there is no member to choose");
        }
        return inner().reduce(posed, geometry);
    }

    @Override
    default <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        if (task.route().options.method() == Method.PAPER) {
            throw new InvalidInputException("the paper has no method for this structure", new Remedy.DefaultMethod());
        }
        boolean isSample = task.spectra().problem.member() instanceof Member.Sample;
        return Plans.only(
                task.plan(this).warning(matrix -> Optional.of(task.oneMember()).filter(any -> isSample)));
    }
}
