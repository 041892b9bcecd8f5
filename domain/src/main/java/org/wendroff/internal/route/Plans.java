package org.wendroff.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.PrecisionException;

/**
 * The plans for one problem, the most promising first. Each is made only once those before it have failed.
 *
 * @param explanation what to say of the first failure once all have failed, which may yet be a verdict
 */
public record Plans<T, M extends Recurrence<T>>(
        List<Supplier<Plan<T, M>>> attempts, Function<PrecisionException, RuntimeException> explanation) {

    public static <T, M extends Recurrence<T>> Plans<T, M> only(Plan<T, M> plan) {
        return new Plans<>(List.of(() -> plan), failure -> failure);
    }

    /** The same plans, each with this change. */
    public Plans<T, M> map(UnaryOperator<Plan<T, M>> change) {
        return new Plans<>(Lists.map(attempts, attempt -> () -> change.apply(attempt.get())), explanation);
    }

    /** What is made of the first plan that the precision can carry out. */
    public <R> R firstThatWorks(Function<Plan<T, M>, R> carryOut) {
        List<PrecisionException> failures = new ArrayList<>();
        for (Supplier<Plan<T, M>> attempt : attempts) {
            try {
                return carryOut.apply(attempt.get());
            } catch (PrecisionException failure) {
                failures.add(failure);
            }
        }
        throw explanation.apply(failures.get(0));
    }
}
