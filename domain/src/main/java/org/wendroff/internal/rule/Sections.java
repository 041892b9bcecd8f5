package org.wendroff.internal.rule;

import java.util.List;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.precision.Quantities;

/** Gives whatever is computed from a rule's matrix with the digits that the run promises. */
interface Sections<T> {
    List<ComputedValues<T>> confirm(Computation computation);

    /** A computation that works in any arithmetic that rounds. */
    interface Computation {
        <S> List<Quantities<S>> of(RoundedRun<S> run, Recurrence<S> matrix);
    }

    /** The rule's matrix in the arithmetic of one run. */
    record Level<S>(RoundedRun<S> run, Recurrence<S> matrix) {}

    static <T> Sections<T> of(Confirmation<T, Level<T>> levels) {
        return computation -> levels.confirmAll(level -> computation.of(level.run(), level.matrix()));
    }

    default Derived<T> derived() {
        return formula -> confirm(new Computation() {
            @Override
            public <S> List<Quantities<S>> of(RoundedRun<S> run, Recurrence<S> matrix) {
                return formula.of(run.numbers(), matrix);
            }
        });
    }
}
