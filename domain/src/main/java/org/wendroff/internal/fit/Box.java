package org.wendroff.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The family as all of a real space: the logit of each free point in its gap, then log t for each shared point. */
final class Box<T> {
    /** Beyond this, e^θ leaves the range of doubles. */
    private static final double FARTHEST = 600;

    private final RoundedConversions<T> conversions;
    private final Chart<T> chart;
    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;
    private final int[] gaps;
    private final List<Integer> shared;

    Box(RoundedBuilder<T, ?> builder) {
        this.chart = builder.chart();
        this.context = builder.context();
        this.conversions = new RoundedConversions<>(chart, context);
        this.real = context.real;
        this.gaps = chart.spectra.gaps();
        this.shared = chart.spectra.cone.shared();
    }

    int dimension() {
        return gaps.length + shared.size();
    }

    /** Each free point in the middle of its gap, and each share 1/2. */
    FreePoints<T> centre() {

        T half = context.from(0.5);
        return new FreePoints<>(
                Points.join(Arrays.stream(gaps)
                        .mapToObj(gap -> conversions.across(gap, half, half))
                        .toList()),
                Collections.nCopies(shared.size(), chart.wide.one()));
    }

    <M extends Recurrence<T>> M matrix(RoundedBuilder<T, M> builder, FreePoints<T> at) {
        return conversions.ofFreePoints(at).split(builder);
    }

    /** In the order in which the spectrum was given. */
    List<Rational> parameters(FreePoints<T> at) {
        return conversions.exactParameters(at);
    }

    FreePoints<T> freePoints(List<T> theta) {
        IntPredicate fromRight = i -> real.signum(theta.get(i)) > 0;
        return new FreePoints<>(
                new Points<>(
                        Lists.tabulate(gaps.length, i -> chart.nodes().get(gaps[i] + (fromRight.test(i) ? 1 : 0))),
                        Lists.tabulate(gaps.length, i -> {
                            T offset = real.divide(width(i), real.add(real.one(), exp(real.abs(theta.get(i)))));
                            return fromRight.test(i) ? real.negate(offset) : offset;
                        })),
                Lists.tabulate(shared.size(), i -> chart.wide.of(exp(theta.get(gaps.length + i)))));
    }

    private T exp(T theta) {
        double rough = real.toDouble(theta);
        return real.exp(Math.abs(rough) > FARTHEST ? context.from(Math.copySign(FARTHEST, rough)) : theta);
    }

    private T width(int i) {
        return real.subtract(chart.nodes().get(gaps[i] + 1), chart.nodes().get(gaps[i]));
    }

    double[] locate(FreePoints<T> at) {
        ExtendedRangeArithmetic<T> wide = chart.wide;
        Points<T> nodes = chart.points(chart.nodes());
        List<Scaled<T>> odds = Lists.tabulate(
                gaps.length,
                i -> wide.divide(
                        wide.of(at.free().minus(real, i, nodes, gaps[i])),
                        wide.of(nodes.minus(real, gaps[i] + 1, at.free(), i))));
        return Lists.concat(odds, at.shared()).stream()
                .mapToDouble(ratio -> Math.max(-FARTHEST, Math.min(FARTHEST, real.toDouble(wide.log(real, ratio)))))
                .toArray();
    }

    /** ∂ log ω_j / ∂θ_i, up to a term common to all j. A free point s gives (∂s / ∂θ) / (s − x_j), in the chart. */
    List<T> logWeightDerivatives(FreePoints<T> at, int i) {
        if (i >= gaps.length) {
            return Lists.tabulate(chart.spectra.n(), j -> j == shared.get(i - gaps.length) ? real.one() : real.zero());
        }
        Points<T> nodes = chart.points(chart.nodes());
        T offset = real.abs(at.free().offset().get(i));
        T speed = real.multiply(offset, real.subtract(real.one(), real.divide(offset, width(i))));
        return Lists.tabulate(nodes.size(), j -> real.divide(speed, at.free().minus(real, i, nodes, j)));
    }
}
