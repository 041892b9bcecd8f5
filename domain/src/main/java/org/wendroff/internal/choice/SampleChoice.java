package org.wendroff.internal.choice;

import java.util.Optional;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Member;
import org.wendroff.value.Diagnosis;

/** A random member, which a result records by its parameters or its weights. */
record SampleChoice(Member.Sample sample) implements Choice {

    @Override
    public <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        return draw(task)
                .map(plan ->
                        plan.warning(matrix -> plan.dimension() > 0 ? Optional.empty() : Optional.of(oneMember(task))));
    }

    private static Diagnosis oneMember(Task<?, ?> task) {
        return Diagnosis.of("the family has one member, so all samples are the same"
                + (task.interlaced().hasTolerance() ? "; a tolerance mends values, and does not vary them" : ""));
    }

    private <T, M extends Recurrence<T>> Plans<T, M> draw(Task<T, M> task) {
        if (task.spectra().hasSeveralBlocks()) {
            return task.severalBlocks().search(Optional.of(sample));
        }
        Member.Parameters drawn =
                new Draws(sample.seed(), sample.index()).member(task.route().conversions(task.spectra()));
        return Plans.only(task.plan(drawn, new ParametersChoice(drawn)));
    }
}
