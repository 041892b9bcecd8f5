package org.wendroff.internal.precision;

import java.util.List;
import java.util.function.IntSupplier;
import org.wendroff.internal.kernel.Work;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Scaled;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.Backend;
import org.wendroff.result.Values;
import org.wendroff.value.Scalar;

/** A run's backend, threads and limits, from which workbenches are made. */
public record Precision<T>(Backend<T> backend, Work work, boolean limited) {
    private static final int GUARD_DIGITS = 12;

    /** The backend as it was chosen. */
    public Workbench<T> nominal() {
        return backend instanceof AdjustableBackend<T> adjustable
                ? new Workbench<>(backend, work, limited, adjustable.digits())
                : Workbench.of(backend, work, limited);
    }

    public boolean isAdjustable() {
        return backend instanceof AdjustableBackend;
    }

    /** The backend with so many guard digits, if it can have any. */
    public Workbench<T> guarded(int guardDigits) {
        return backend instanceof AdjustableBackend<T> adjustable
                ? new Workbench<>(
                        adjustable.withDigits(adjustable.digits() + guardDigits), work, limited, adjustable.digits())
                : nominal();
    }

    /** The backend with the usual guard digits, and as many more as the data is known to cost. */
    public Workbench<T> guardedFor(IntSupplier lostDigits) {
        return guarded(guardFor(lostDigits));
    }

    int guardFor(IntSupplier lostDigits) {
        return isAdjustable() ? GUARD_DIGITS + lostDigits.getAsInt() : 0;
    }

    /** Computed values, rounded for a result. */
    public Values<T> rounded(List<Scaled<T>> values) {
        return new ValueList<>(guarded(10).wide, isAdjustable() ? Lists.map(values, this::round) : values);
    }

    /** Exact values, correctly rounded for a result. */
    public Values<T> values(List<? extends Scalar> exact) {
        return rounded(Lists.map(exact, guarded(10)::from));
    }

    Scaled<T> round(Scaled<T> value) {
        return backend instanceof AdjustableBackend<T> adjustable
                ? new Scaled<>(adjustable.round(value.mantissa()), 0)
                : value;
    }
}
