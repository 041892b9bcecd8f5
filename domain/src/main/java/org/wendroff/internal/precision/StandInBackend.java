package org.wendroff.internal.precision;

import org.wendroff.port.AdjustableBackend;

/**
 * A backend whose own numbers are slow to compute with, and which offers the solver quicker ones to stand in for them. Only the
 * backend understands those, so {@link ComputedValues} exchanges each one before a caller sees it.
 */
public interface StandInBackend<T> extends AdjustableBackend<T> {
    /** The same backend, computing with stand-ins at this and at any other number of digits. */
    AdjustableBackend<T> withStandIns();

    /** A number that only its backend understands. */
    interface StandIn<T> {
        /** The ordinary number of the same value. */
        T ordinary();
    }

    @SuppressWarnings("unchecked") // A T stands in for another T.
    static <T> T ordinary(T number) {
        return number instanceof StandIn<?> standIn ? (T) standIn.ordinary() : number;
    }
}
