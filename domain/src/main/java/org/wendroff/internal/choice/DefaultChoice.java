package org.wendroff.internal.choice;

import java.util.Optional;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.route.Plans;
import org.wendroff.problem.Member;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;

/** The member that is built when none is asked for. */
record DefaultChoice() implements Choice {
    private static final Rational ACCURACY = Rational.of(1, 4);
    private static final Diagnosis STAND_IN = Diagnosis.of(
            "the default member is irrational, so this is a rational one near it, which the result records as its member");

    @Override
    public <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        if (task.spectra().hasSeveralBlocks()) {
            return task.severalBlocks().search(Optional.empty());
        }
        Member usual = task.route().defaultMember(task.spectra());
        Optional<Member> standIn = usual instanceof Member.Parameters parameters
                ? task.route().standIn(task.spectra(), parameters, ACCURACY)
                : Optional.empty();
        return standIn.map(member -> Plans.only(
                        task.plan(member, (DirectChoice) Choices.of(member)).warning(matrix -> Optional.of(STAND_IN))))
                .orElseGet(() -> Choices.of(usual).choose(task));
    }
}
