package org.wendroff.internal.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Limits;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Scaled;

/**
 * One computation at a rising sequence of precisions, its levels. Values are confirmed once two neighbouring levels agree
 * on them to two digits more than promised. A level is computed when first needed, and then kept.
 */
final class DigitConfirmation<T, R> implements Confirmation<T, R> {
    private static final int FIRST_STEP = 10;
    private static final int LEVELS = 9;

    private final Precision<T> precision;
    private final int firstGuard;
    private final Function<RoundedContext<T>, R> computation;
    private final List<Level<T, R>> levels = new ArrayList<>();

    private record Level<T, R>(RoundedContext<T> context, Supplier<R> result) {}

    DigitConfirmation(Precision<T> precision, int firstGuard, Function<RoundedContext<T>, R> computation) {
        this.precision = precision;
        this.firstGuard = firstGuard;
        this.computation = computation;
    }

    @Override
    public List<ComputedValues<T>> confirmAll(Function<R, List<Quantities<T>>> quantities) {
        List<Quantities<T>> coarse = null;
        for (int index = 0; ; index++) {
            Level<T, R> level = level(index);
            int digits = level.context().digits();
            PrecisionException failure;
            try {
                List<Quantities<T>> fine = quantities.apply(level.result().get());
                Optional<List<ComputedValues<T>>> agreed =
                        coarse == null ? Optional.empty() : agree(coarse, fine, level.context());
                if (agreed.isPresent()) {
                    return agreed.get();
                }
                coarse = fine;
                failure = level.context()
                        .shortfall("the digits did not settle at a working precision of " + digits, digits);
            } catch (PrecisionException e) {
                failure = e;
            } catch (ArithmeticException e) {
                // A divisor cancelled to 0: where doubles give NaN, these numbers throw.
                failure = level.context().shortfall("a value was lost to rounding", digits);
            }
            if (index + 1 >= LEVELS || (index > 1 && digits > Limits.digits())) {
                throw failure;
            }
        }
    }

    /** The second level is just above the first, since most data needs no more; from there the digits double. */
    private synchronized Level<T, R> level(int index) {
        while (levels.size() <= index) {
            int guard = firstGuard + FIRST_STEP * levels.size();
            if (levels.size() >= 2) {
                RoundedContext<T> below = Lists.last(levels).context();
                guard = 2 * below.digits() - below.resultDigits();
            }
            RoundedContext<T> context = precision.guarded(guard);
            levels.add(new Level<>(context, new Lazy<>(() -> computation.apply(context))));
        }
        return levels.get(index);
    }

    private Optional<List<ComputedValues<T>>> agree(
            List<Quantities<T>> coarse, List<Quantities<T>> fine, RoundedContext<T> context) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Scaled<T> negligible = wide.of(context.powerOfTen(-context.resultDigits()));
        Scaled<T> agreement = wide.of(context.powerOfTen(-context.resultDigits() - 2));
        Scaled<T> epsilon = wide.of(context.real.epsilon());
        List<ComputedValues<T>> confirmed = new ArrayList<>();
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
                // Two levels agree falsely if both lose the same small term, so a change counts as at least a rounding.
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
            confirmed.add(new ComputedValues<>(wide, values));
        }
        return Optional.of(List.copyOf(confirmed));
    }
}
