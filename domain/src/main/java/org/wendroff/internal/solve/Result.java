package org.wendroff.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.member.TrailingPoints;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.spectral.Zeros;
import org.wendroff.result.Analysis;
import org.wendroff.result.Check;
import org.wendroff.result.Fit;
import org.wendroff.result.Solution;
import org.wendroff.result.Values;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Scaled;

/** What solutions on the line and on the circle share. Each section climbs the ladder for its own digits. */
abstract sealed class Result<T> implements Solution<T> permits LineResult, CircleResult {
    final ConfirmedMatrix<T> settled;
    private final Supplier<Values<T>> weights;

    Result(ConfirmedMatrix<T> settled) {
        this.settled = settled;
        this.weights = new Lazy<>(() -> settled.ladder()
                .settle(candidate -> Quantities.relative(candidate.wide().normalised(candidate.weights()))));
    }

    /** The matrix of each order 1 … n. */
    abstract List<Coefficients<Scaled<T>>> truncations(Candidate<T> candidate);

    @Override
    public final Analysis<T> analysis() {
        return settled.analysis();
    }

    @Override
    public final Optional<Check> check() {
        return settled.check();
    }

    @Override
    public final Optional<Fit> fit() {
        return settled.fit();
    }

    @Override
    public final Values<T> weights() {
        return weights.get();
    }

    @Override
    public final Optional<Values<T>> logWeights() {
        return ifRounding(() -> relative(
                candidate -> logarithms(candidate.context(), candidate.wide().normalised(candidate.weights()))));
    }

    /** A weight near 1 has its digits in the sum r of the others: log(1 − r) = −r · log(u) / (u − 1), for u = 1 − r rounded. */
    private static <T> List<Scaled<T>> logarithms(NumericContext<T> context, List<Scaled<T>> weights) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<Scaled<T>> logs = new ArrayList<>(Lists.map(weights, w -> wide.of(wide.log(context.real(), w))));
        List<Scaled<T>> others = new ArrayList<>(weights);
        int top = weights.indexOf(Collections.max(weights, wide::compare));
        Scaled<T> u = others.remove(top);
        Scaled<T> r = wide.sum(others);
        if (wide.compare(r, u) < 0) {
            Scaled<T> step = wide.subtract(u, wide.one());
            logs.set(top, wide.negate(wide.isZero(step) ? r : wide.multiply(r, wide.divide(logs.get(top), step))));
        }
        return logs;
    }

    @Override
    public final Values<T> weightScale() {
        return relative(candidate -> List.of(candidate.wide().sum(candidate.weights())));
    }

    @Override
    public final Values<T> paperWeights() {
        return relative(Candidate::weights);
    }

    @Override
    public final Values<T> parameters() {
        return relative(candidate -> candidate.member().parameters().get());
    }

    @Override
    public final Values<T> trailing() {
        return settled.ladder()
                .settle(candidate -> Quantities.onScale(
                        TrailingPoints.values(
                                candidate.chart(),
                                candidate.member().coordinates().get()),
                        candidate.chart().scale()));
    }

    @Override
    public final List<Values<T>> zeros() {
        requireDense("zeros");
        return settled.ladder().settleAll(candidate -> {
            List<Coefficients<Scaled<T>>> blocks = truncations(candidate);
            LongConsumer done = candidate.context().parallelism.stage("zeros", blocks.size());
            return Lists.tabulate(blocks.size() + 1, k -> {
                done.accept(Math.min(k, 1));
                return Quantities.onScale(
                        k == 0 ? List.of() : Zeros.of(candidate.context().quietly(), blocks.get(k - 1)),
                        candidate.chart().scale());
            });
        });
    }

    final Values<T> relative(Function<Candidate<T>, List<Scaled<T>>> values) {
        return settled.ladder().settle(candidate -> Quantities.relative(values.apply(candidate)));
    }

    final Values<T> released(List<Scaled<T>> values) {
        return settled.precision().rounded(values);
    }

    final <V> Optional<V> ifRounding(Supplier<V> value) {
        return settled.precision().nominal().rounds() ? Optional.of(value.get()) : Optional.empty();
    }

    final void requireDense(String section) {
        int n = problem().spectrum().size();
        if (settled.precision().limited() && n > Limits.denseOrder()) {
            throw new InvalidInputException(
                    "the %s of order %d pass the limit of order %d on dense results; --no-limits lifts it"
                            .formatted(section, n, Limits.denseOrder()));
        }
    }
}
