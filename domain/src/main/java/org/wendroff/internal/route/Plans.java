package org.wendroff.internal.route;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.value.PrecisionException;

/**
 * The plans for one problem, the most promising first. Each is made only once those before it have failed.
 *
 * @param explanation what to say when the last has failed, which may yet be a verdict
 */
public record Plans<T, M extends Recurrence<T>>(
        List<Supplier<Plan<T, M>>> attempts, UnaryOperator<PrecisionException> explanation) {

    public static <T, M extends Recurrence<T>> Plans<T, M> only(Plan<T, M> plan) {
        return new Plans<>(List.of(() -> plan), failure -> failure);
    }

    /** What is made of the first plan that the precision can carry out. */
    public <R> R firstThatWorks(Function<Plan<T, M>, R> carryOut) {
        for (int i = 0; ; i++) {
            try {
                return carryOut.apply(attempts.get(i).get());
            } catch (PrecisionException failure) {
                if (i == attempts.size() - 1) {
                    throw explanation.apply(failure);
                }
            }
        }
    }
}
