package org.wendroff.internal.precision;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.result.Values;
import org.wendroff.value.Scaled;

/** The working precisions that a backend which rounds has to offer: one, or as many as it takes to confirm the digits. */
public sealed interface Precision<T> {
    /** The backend at so many more digits than its results have, if it can have any more. */
    RoundedContext<T> guarded(int guardDigits);

    /** The backend with the usual guard digits, and as many more as the data is known to cost. */
    RoundedContext<T> guardedFor(IntSupplier lostDigits);

    <R> Confirmation<T, R> confirmation(IntSupplier lostDigits, Function<RoundedContext<T>, R> computation);

    /** A value at the digits of a result. */
    Scaled<T> round(Scaled<T> value);

    /** The precision that reads a result's values without adding to their error. */
    default RoundedContext<T> ofResults() {
        return guarded(10);
    }

    default Values<T> rounded(List<Scaled<T>> values) {
        return new ComputedValues<>(ofResults().wide, Lists.map(values, this::round));
    }

    /** Doubles, and the like. */
    record Fixed<T>(RoundedContext<T> context) implements Precision<T> {
        @Override
        public RoundedContext<T> guarded(int guardDigits) {
            return context;
        }

        @Override
        public RoundedContext<T> guardedFor(IntSupplier lostDigits) {
            return context;
        }

        @Override
        public <R> Confirmation<T, R> confirmation(IntSupplier lostDigits, Function<RoundedContext<T>, R> computation) {
            return Confirmation.asComputed(context, computation.apply(context));
        }

        @Override
        public Scaled<T> round(Scaled<T> value) {
            return value;
        }
    }

    /** A backend whose digits can be raised. */
    record Adjustable<T>(AdjustableBackend<T> backend, Parallelism parallelism) implements Precision<T> {
        private static final int GUARD_DIGITS = 12;

        public Adjustable {
            backend = backend instanceof StandInBackend<T> quicker ? quicker.withStandIns() : backend;
        }

        @Override
        public RoundedContext<T> guarded(int guardDigits) {
            return RoundedContext.guarded(backend, guardDigits, parallelism);
        }

        @Override
        public RoundedContext<T> guardedFor(IntSupplier lostDigits) {
            return guarded(GUARD_DIGITS + lostDigits.getAsInt());
        }

        @Override
        public <R> Confirmation<T, R> confirmation(IntSupplier lostDigits, Function<RoundedContext<T>, R> computation) {
            return new DigitConfirmation<>(this, GUARD_DIGITS + lostDigits.getAsInt(), computation);
        }

        @Override
        public Scaled<T> round(Scaled<T> value) {
            return new Scaled<>(backend.round(value.mantissa()), 0);
        }
    }
}
