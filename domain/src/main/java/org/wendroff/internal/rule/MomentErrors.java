package org.wendroff.internal.rule;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.rule.Measure;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** Finds how many coefficients the errors of some moments leave meaningful, by moving each moment by its error. */
final class MomentErrors {
    private static final int TRIALS = 4;

    /** A coefficient that moves by more than this share has not one digit. */
    private static final double MEANINGLESS = 0.1;

    /** A smaller loss of digits than this goes without saying. */
    private static final double HARMLESS_DIGITS = 3;

    private static final int GUARD_DIGITS = 30;

    private final RuleGeometry geometry;
    private final List<Rational> errors;
    private final RuleContext<BigFloat> context;
    private final ExtendedRangeArithmetic<BigFloat> wide;
    private final List<Complex<Scaled<BigFloat>>> moments;

    private MomentErrors(RuleGeometry geometry, MomentSource source, List<Rational> errors, Parallelism parallelism) {
        this.geometry = geometry;
        this.errors = errors;
        this.context = new RoundedRun<>(RoundedContext.auxiliary(source.lostDigits() + GUARD_DIGITS, parallelism));
        this.wide = context.wide();
        this.moments = source.moments(context);
    }

    /** The warning, if the problem has moments with errors that matter. */
    static Optional<String> warning(RuleGeometry geometry, Parallelism parallelism) {
        if (!(geometry.problem().measure() instanceof Measure.Moments given)) {
            return Optional.empty();
        }
        var source = new MomentSource(geometry, given);
        List<Rational> errors =
                given.errors().stream().limit(geometry.momentCount()).toList();
        return source.hasMass() && errors.stream().anyMatch(error -> error.signum() != 0)
                ? new MomentErrors(geometry, source, errors, parallelism).warning()
                : Optional.empty();
    }

    private Optional<String> warning() {
        Recurrence<BigFloat> matrix = geometry.fromMoments(context, moments);
        int wanted = geometry.coefficientCount();
        List<Recurrence<BigFloat>> trials = Lists.tabulate(TRIALS, seed -> geometry.fromMoments(context, moved(seed)));
        List<Scaled<BigFloat>> scales = geometry.entryScales(context, matrix);
        Scaled<BigFloat> worst = wide.zero();
        for (int row = 0; row < matrix.order(); row++) {
            for (Recurrence<BigFloat> trial : trials) {
                worst = wide.max(worst, change(matrix, scales, trial, row));
            }
            if (wide.toDouble(worst) > MEANINGLESS) {
                return Optional.of("the moments' last digit leaves only the first %d of the %d coefficients meaningful"
                        .formatted(Math.min(row, wanted - 1), wanted));
            }
        }
        if (wide.isZero(worst) || !matrix.isConnected(context.numbers())) {
            return Optional.empty();
        }
        double left = digits(worst);
        Scaled<BigFloat> largest = Collections.max(Lists.map(moments, m -> wide.abs(m.re())), wide::compare);
        return digits(wide.divide(wide.from(Collections.max(errors)), largest)) - left < HARMLESS_DIGITS
                ? Optional.empty()
                : Optional.of(
                        "the moments' last digit leaves all %d coefficients meaningful, but the last to only about %s"
                                .formatted(wanted, NoRule.count(Math.max(1, (int) left), "digit")));
    }

    private double digits(Scaled<BigFloat> share) {
        return -(wide.exponent(share) + 1) * Math.log10(2);
    }

    /** The mass stays as it is, so that it stays positive. Only ratios to it count. */
    private List<Complex<Scaled<BigFloat>>> moved(int seed) {
        var random = new SplittableRandom(seed);
        BiFunction<Scaled<BigFloat>, Rational, Scaled<BigFloat>> move =
                (part, error) -> wide.add(part, wide.from(random.nextBoolean() ? error : error.negate()));
        return Lists.tabulate(
                moments.size(),
                k -> k == 0
                        ? moments.get(0)
                        : moments.get(k).map(part -> wide.isZero(part) ? part : move.apply(part, errors.get(k))));
    }

    /** The relative change in a row's entries, and in the coupling that leads to it. */
    private Scaled<BigFloat> change(
            Recurrence<BigFloat> matrix, List<Scaled<BigFloat>> scales, Recurrence<BigFloat> trial, int row) {
        if (row >= trial.order()) {
            return wide.one();
        }
        Scaled<BigFloat> change = wide.zero();
        if (row > 0) {
            Scaled<BigFloat> coupling = matrix.couplings().get(row - 1);
            change = share(coupling, trial.couplings().get(row - 1), wide.zero());
        }
        for (int part = 0; part < scales.size() / matrix.order(); part++) {
            int at = part * matrix.order() + row;
            Scaled<BigFloat> moved = trial.entries().get(part * trial.order() + row);
            change = wide.max(change, share(matrix.entries().get(at), moved, scales.get(at)));
        }
        return change;
    }

    private Scaled<BigFloat> share(Scaled<BigFloat> value, Scaled<BigFloat> moved, Scaled<BigFloat> scale) {
        Scaled<BigFloat> change = wide.abs(wide.subtract(moved, value));
        return wide.isZero(change) ? change : wide.divide(change, wide.max(change, wide.max(wide.abs(value), scale)));
    }
}
