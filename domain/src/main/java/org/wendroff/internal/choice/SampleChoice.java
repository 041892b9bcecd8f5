package org.wendroff.internal.choice;

import java.util.Optional;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Member;

/** A random member, which a result records by its parameters or its weights. */
record SampleChoice(Member.Sample sample) implements Choice {

    @Override
    public <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        if (task.spectra().hasSeveralBlocks()) {
            return task.severalBlocks().search(Optional.of(sample));
        }
        Member.Parameters drawn =
                new Draws(sample.seed(), sample.index()).member(task.route().conversions(task.spectra()));
        return Plans.only(task.plan(drawn, new ParametersChoice(drawn)));
    }
}
