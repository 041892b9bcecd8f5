package org.wendroff.internal.rule;

import java.util.List;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.precision.Quantities;

/** Gives whatever is computed from a rule's matrix with the digits that the run promises. */
public interface Sections<T> {
    List<ComputedValues<T>> confirm(Computation computation);

    /** A computation that works in any arithmetic. */
    interface Computation {
        <S> List<Quantities<S>> of(RuleContext<S> context, Recurrence<S> matrix);
    }

    /** The rule's matrix in the arithmetic of one run. */
    record Level<S>(RuleContext<S> context, Recurrence<S> matrix) {}

    static <T> Sections<T> of(Confirmation<T, Level<T>> levels) {
        return computation -> levels.confirmAll(level -> computation.of(level.context(), level.matrix()));
    }

    /** The roots of the couplings, in an arithmetic that rounds. */
    default ComputedValues<T> roots() {
        return confirm(Sections::rootsOf).get(0);
    }

    private static <S> List<Quantities<S>> rootsOf(RuleContext<S> context, Recurrence<S> matrix) {
        return List.of(Quantities.relative(context.rounded().orElseThrow().roots(matrix.couplings())));
    }
}
