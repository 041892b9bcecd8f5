package org.wendroff.internal.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.result.Values;
import org.wendroff.value.Limits;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Scaled;

/**
 * One computation at a rising sequence of precisions. A value is released once two neighbouring rungs agree on it to two
 * digits more than promised. A backend of fixed precision has a single rung, whose values are released as they are.
 *
 * @param <R> what the computation makes at each precision
 */
public final class DigitConfirmation<T, R> {
    private static final int FIRST_STEP = 10;
    private static final int RUNGS = 9;

    private final Precision<T> precision;
    private final List<NumericContext<T>> contexts = new ArrayList<>();
    private final List<Lazy<R>> rungs = new ArrayList<>();
    private final Function<NumericContext<T>, R> computation;
    private final int firstGuard;

    /** Starts with as many extra guard digits as the data is known to cost. */
    public DigitConfirmation(
            Precision<T> precision, IntSupplier lostDigits, Function<NumericContext<T>, R> computation) {
        this.precision = precision;
        this.computation = computation;
        this.firstGuard = precision.guardFor(lostDigits);
    }

    /** The computation at the lowest precision. */
    public R first() {
        return rung(0);
    }

    public Values<T> settle(Function<R, Quantities<T>> section) {
        return settleAll(result -> List.of(section.apply(result))).get(0);
    }

    public List<Values<T>> settleAll(Function<R, List<Quantities<T>>> sections) {
        if (!precision.isAdjustable()) {
            return Lists.map(sections.apply(first()), section -> finite(section.values()));
        }
        List<Quantities<T>> coarse = null;
        for (int level = 0; ; level++) {
            try {
                List<Quantities<T>> fine = sections.apply(rung(level));
                Optional<List<Values<T>>> agreed =
                        coarse == null ? Optional.empty() : agree(coarse, fine, context(level));
                if (agreed.isPresent()) {
                    return agreed.get();
                }
                coarse = fine;
            } catch (PrecisionException e) {
                if (isTop(level)) {
                    throw e;
                }
            } catch (ArithmeticException e) {
                // A divisor cancelled to 0: where doubles give NaN, these numbers throw.
                if (isTop(level)) {
                    throw context(level)
                            .shortfall(
                                    "a value was lost to rounding",
                                    context(level).digits());
                }
            }
            if (isTop(level)) {
                NumericContext<T> top = context(level);
                throw top.shortfall(
                        "the digits did not settle at a working precision of " + top.digits(), top.digits());
            }
        }
    }

    private boolean isTop(int level) {
        return level + 1 >= RUNGS || (level > 1 && context(level).digits() > Limits.digits());
    }

    private Values<T> finite(List<Scaled<T>> values) {
        NumericContext<T> context = context(0);
        if (!values.stream().allMatch(context.wide::isFinite)) {
            throw context.shortfall("a value overflowed or was lost to rounding", 0);
        }
        return new ComputedValues<>(context.wide, values);
    }

    private R rung(int level) {
        Lazy<R> rung;
        synchronized (this) {
            context(level);
            rung = rungs.get(level);
        }
        return rung.get();
    }

    /** The second rung is just above the first, since most data needs no more; from there the digits double. */
    private synchronized NumericContext<T> context(int level) {
        while (contexts.size() <= level) {
            int guard = contexts.size() < 2
                    ? firstGuard + FIRST_STEP * contexts.size()
                    : 2 * Lists.last(contexts).digits() - Lists.last(contexts).resultDigits();
            NumericContext<T> context = precision.guarded(guard);
            contexts.add(context);
            rungs.add(new Lazy<>(() -> computation.apply(context)));
        }
        return contexts.get(level);
    }

    private Optional<List<Values<T>>> agree(
            List<Quantities<T>> coarse, List<Quantities<T>> fine, NumericContext<T> context) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Scaled<T> negligible = wide.of(context.powerOfTen(-context.resultDigits()));
        Scaled<T> agreement = wide.of(context.powerOfTen(-context.resultDigits() - 2));
        Scaled<T> epsilon = wide.of(context.real().epsilon());
        List<Values<T>> released = new ArrayList<>();
        for (int s = 0; s < fine.size(); s++) {
            Quantities<T> section = fine.get(s);
            if (coarse.size() != fine.size()
                    || coarse.get(s).values().size() != section.values().size()) {
                return Optional.empty();
            }
            List<Scaled<T>> scales = section.scales().get();
            List<Scaled<T>> values = new ArrayList<>();
            for (int i = 0; i < section.values().size(); i++) {
                Scaled<T> value = section.values().get(i);
                Scaled<T> change =
                        wide.abs(wide.subtract(value, coarse.get(s).values().get(i)));
                // Two rungs agree falsely if both lose the same small term, so a change counts as at least a rounding.
                Scaled<T> doubt = section.zeros() == Quantities.Zeros.ALWAYS
                        ? wide.max(change, wide.multiply(epsilon, scales.get(i)))
                        : change;
                boolean settled = wide.compare(doubt, wide.multiply(agreement, wide.abs(value))) <= 0;
                boolean mayVanish = switch (section.zeros()) {
                    case NEVER -> false;
                    case ALWAYS -> true;
                    case IF_NOISE -> wide.compare(change, wide.abs(value)) >= 0;
                };
                if (mayVanish
                        && wide.compare(wide.add(wide.abs(value), change), wide.multiply(negligible, scales.get(i)))
                                <= 0) {
                    values.add(wide.zero());
                } else if (settled) {
                    values.add(precision.round(value));
                } else {
                    return Optional.empty();
                }
            }
            released.add(new ComputedValues<>(wide, values));
        }
        return Optional.of(List.copyOf(released));
    }
}
