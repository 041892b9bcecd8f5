package org.wendroff.internal.rule;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * Confirmation at a fixed precision, for work that is too large for more digits. A second run has its data moved by
 * rounding errors, and the values must agree to within {@link #SPREAD_BITS} of the precision: 3e-11 in doubles.
 */
final class TwinRuns<T, R> implements Confirmation<T, R> {
    static final int SPREAD_BITS = 17;

    private final RoundedContext<T> context;
    private final Scaled<T> spread;
    private final Supplier<R> plain;
    private final Supplier<R> perturbed;

    /** @param quick the arithmetic whose rounding errors count, which may be coarser than that of the results */
    TwinRuns(RoundedContext<T> context, RoundedContext<?> quick, Function<RoundedRun<T>, R> computation) {
        this.context = context;
        this.spread = context.wide.from(Rational.ONE.scale(SPREAD_BITS - quick.bits()));
        this.plain = new Lazy<>(() -> computation.apply(new RoundedRun<>(context, false)));
        this.perturbed = new Lazy<>(() -> computation.apply(new RoundedRun<>(context, true)));
    }

    @Override
    public List<ComputedValues<T>> confirmAll(Function<R, List<Quantities<T>>> quantities) {
        List<Quantities<T>> second;
        try {
            second = quantities.apply(perturbed.get());
        } catch (PrecisionException e) {
            // The other run may yet bear out a verdict.
            Objects.requireNonNull(plain.get());
            throw e;
        }
        return Lists.zip(quantities.apply(plain.get()), second, this::agreed);
    }

    private ComputedValues<T> agreed(Quantities<T> first, Quantities<T> second) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<Scaled<T>> scales = first.scales().get();
        for (int i = 0; i < first.values().size(); i++) {
            Scaled<T> value = first.values().get(i);
            Scaled<T> change = wide.abs(wide.subtract(value, second.values().get(i)));
            Scaled<T> size = scales.isEmpty() ? wide.abs(value) : wide.max(wide.abs(value), scales.get(i));
            if (!wide.isFinite(change) || wide.compare(change, wide.multiply(spread, size)) > 0) {
                throw context.shortfall("rounding errors change the result", 0);
            }
        }
        return new ComputedValues<>(wide, first.values());
    }
}
