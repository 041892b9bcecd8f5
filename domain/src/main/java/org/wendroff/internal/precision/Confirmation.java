package org.wendroff.internal.precision;

import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.number.Lists;

/**
 * A computation, and the way from it to values that a result may show.
 *
 * @param <R> what the computation makes at one working precision
 */
public interface Confirmation<T, R> {
    /** The values of each of these lists, with the digits that the run promises. */
    List<ComputedValues<T>> confirmAll(Function<R, List<Quantities<T>>> quantities);

    default ComputedValues<T> confirm(Function<R, Quantities<T>> quantities) {
        return confirmAll(result -> List.of(quantities.apply(result))).get(0);
    }

    /** For exact arithmetic and a fixed precision, which compute once and give the values as they are. */
    static <T, R> Confirmation<T, R> asComputed(NumericContext<T> context, R result) {
        return quantities -> Lists.map(quantities.apply(result), list -> {
            if (!list.values().stream().allMatch(context.wide::isFinite)) {
                throw context.shortfall("a value overflowed or was lost to rounding", 0);
            }
            return new ComputedValues<>(context.wide, list.values());
        });
    }
}
