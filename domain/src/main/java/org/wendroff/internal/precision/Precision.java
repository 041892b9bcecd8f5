package org.wendroff.internal.precision;

import java.util.List;
import java.util.function.IntSupplier;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.Backend;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.result.Values;
import org.wendroff.value.Scalar;
import org.wendroff.value.Scaled;

/** A run's backend, threads and limits, from which workbenches are made. */
public record Precision<T>(Backend<T> backend, Parallelism parallelism, boolean limited) {
    private static final int GUARD_DIGITS = 12;

    /** The backend as it was chosen. */
    public NumericContext<T> nominal() {
        return backend instanceof AdjustableBackend<T> adjustable
                ? new NumericContext<>(backend, parallelism, limited, adjustable.digits())
                : NumericContext.of(backend, parallelism, limited);
    }

    public boolean isAdjustable() {
        return backend instanceof AdjustableBackend;
    }

    /** The backend with so many guard digits, if it can have any. */
    public NumericContext<T> guarded(int guardDigits) {
        return backend instanceof AdjustableBackend<T> adjustable
                ? new NumericContext<>(
                        adjustable.withDigits(adjustable.digits() + guardDigits),
                        parallelism,
                        limited,
                        adjustable.digits())
                : nominal();
    }

    /** The backend with the usual guard digits, and as many more as the data is known to cost. */
    public NumericContext<T> guardedFor(IntSupplier lostDigits) {
        return guarded(guardFor(lostDigits));
    }

    int guardFor(IntSupplier lostDigits) {
        return isAdjustable() ? GUARD_DIGITS + lostDigits.getAsInt() : 0;
    }

    /** Computed values, rounded for a result. */
    public Values<T> rounded(List<Scaled<T>> values) {
        return new ComputedValues<>(guarded(10).wide, isAdjustable() ? Lists.map(values, this::round) : values);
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
