package org.wendroff.internal.choice;

import java.util.Optional;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Member;
import org.wendroff.value.Rational;

/** A random member, which a result records by its parameters or its weights. */
record SampleChoice(Member.Sample sample) implements Choice {
    /** Nearer to the draw, a rational stand-in has longer numbers; farther, two samples often share one. */
    private static final Rational ACCURACY = Rational.of(1, 1000);

    @Override
    public <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        return draw(task)
                .map(plan -> plan.warning(
                        matrix -> plan.dimension() > 0 ? Optional.empty() : Optional.of(task.oneMember())));
    }

    private <T, M extends Recurrence<T>> Plans<T, M> draw(Task<T, M> task) {
        if (task.spectra().hasSeveralBlocks()) {
            return task.severalBlocks().search(Optional.of(sample));
        }
        Member.Parameters drawn = task.route().draw(task.spectra(), new Draws(sample.seed(), sample.index()));
        return Plans.only(task.planNear(drawn, ACCURACY));
    }
}
