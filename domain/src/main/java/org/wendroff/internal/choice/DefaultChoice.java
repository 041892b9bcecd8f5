package org.wendroff.internal.choice;

import java.util.Optional;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.route.Plans;

/** The member that is built when none is asked for. */
record DefaultChoice() implements Choice {

    @Override
    public <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        if (task.spectra().hasSeveralBlocks()) {
            return task.severalBlocks().search(Optional.empty());
        }
        return Choices.of(task.route().defaultMember(task.spectra())).choose(task);
    }
}
