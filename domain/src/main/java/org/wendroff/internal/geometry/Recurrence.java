package org.wendroff.internal.geometry;

import java.util.List;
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

    /** The entries that tell one member from another: each β and √γ, or the two parts of each α. */
    List<Scaled<T>> unknowns(RoundedContext<T> context);

    /** The leading block of this order, whose positions are to serve for values as large as the reach. */
    Operator<T> operator(RoundedContext<T> context, int order, Scaled<T> reach);

    default Operator<T> operator(RoundedContext<T> context, int order) {
        return operator(context, order, context.wide.zero());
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
