package org.wendroff.internal.geometry;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.spectral.Operator;
import org.wendroff.value.Scaled;

/** A matrix of either geometry, by the coefficients of its recurrence and in the problem's own scale. */
public interface Recurrence<T> {
    /** γ_1 … γ_{n−1} or ρ_0² … ρ_{n−2}², whose every digit counts. All are positive unless the matrix falls apart. */
    List<Scaled<T>> couplings();

    /** The other coefficients, which are measured on the spectrum's scale: the β's, or the parts of the α's and b's. */
    List<Scaled<T>> entries();

    /** The {@link #entries} of the symmetric matrix that this one stands for: a diagonal of this value, or real α's. */
    List<Scaled<T>> symmetricEntries(NumericContext<T> context, Supplier<Scaled<T>> centre);

    /** The entries that tell one member from another: each β and √γ, or the two parts of each α. */
    List<Scaled<T>> unknowns(RoundedContext<T> context);

    /** The leading block of this order, whose positions are to serve for values as large as the reach. */
    Operator<T> operator(RoundedContext<T> context, int order, Scaled<T> reach);

    default Operator<T> operator(RoundedContext<T> context, int order) {
        return operator(context, order, context.wide.zero());
    }

    /** The diagonal blocks into which the leading block of this order splits, wherever a coupling is 0. */
    List<? extends Recurrence<T>> pieces(NumericContext<T> context, int order);

    /** The first row of each of the {@link #pieces}, and then the order. */
    default List<Integer> cuts(NumericContext<T> context, int order) {
        return IntStream.rangeClosed(0, order)
                .filter(row -> row == 0
                        || row == order
                        || context.wide.isZero(couplings().get(row - 1)))
                .boxed()
                .toList();
    }

    /** Those of a leading block, ascending, even if it splits; on the circle, radians. */
    default List<Scaled<T>> eigenvalues(RoundedContext<T> context, int order) {
        return pieces(context, order).stream()
                .flatMap(piece -> piece.operator(context, piece.order()).values().stream())
                .sorted(context.wide::compare)
                .toList();
    }

    /** What the author of a matrix that splits should know. */
    default Optional<String> split(NumericContext<T> context) {
        List<Integer> cuts = cuts(context, order());
        return cuts.size() == 2
                ? Optional.empty()
                : Optional.of("splits between rows %d and %d%s"
                        .formatted(
                                cuts.get(1),
                                cuts.get(1) + 1,
                                cuts.size() > 3 ? ", and into " + (cuts.size() - 1) + " blocks in all" : ""));
    }

    default int order() {
        return couplings().size() + 1;
    }

    /** Whether these are still the coefficients of one connected matrix. */
    default boolean isConnected(NumericContext<T> context) {
        return couplings().stream().noneMatch(context::hasLostSign)
                && entries().stream().allMatch(context.wide::isFinite);
    }

    default void requireConnected(NumericContext<T> context) {
        if (!isConnected(context)) {
            throw context.shortfall(
                    "the result failed its check: rounding has left a coefficient that is not finite, or a coupling that is not positive",
                    0);
        }
    }
}
