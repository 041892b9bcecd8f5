package org.wendroff.internal.rule;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.result.Values;

/** Gives what follows from a finished matrix, exactly or with the digits that the run promises. */
public interface Derived<T> {
    List<? extends Values<T>> confirm(Formula formula);

    /** Lists of values in any arithmetic; none where the arithmetic cannot hold them. */
    interface Formula {
        <S> List<Quantities<S>> of(NumericContext<S> context, Recurrence<S> matrix);
    }

    /** The roots of the couplings, if the arithmetic has them. */
    default Optional<Values<T>> roots() {
        return List.<Values<T>>copyOf(confirm(Derived::rootsOf)).stream().findFirst();
    }

    private static <S> List<Quantities<S>> rootsOf(NumericContext<S> context, Recurrence<S> matrix) {
        return context.squareRoots(matrix.couplings()).map(Quantities::relative).stream()
                .toList();
    }
}
