package org.wendroff.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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
import org.wendroff.problem.Member;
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

    Member.Parameters member(FreePoints<T> at) {
        return conversions.member(at);
    }

    FreePoints<T> freePoints(double[] theta) {
        return new FreePoints<>(
                new Points<>(
                        Lists.tabulate(gaps.length, i -> chart.nodes().get(gaps[i] + (theta[i] > 0 ? 1 : 0))),
                        Lists.tabulate(
                                gaps.length,
                                i -> real.multiply(
                                        width(i),
                                        context.from((theta[i] > 0 ? -1 : 1) / (1 + exp(Math.abs(theta[i]))))))),
                Lists.tabulate(shared.size(), i -> chart.wide.of(context.from(exp(theta[gaps.length + i])))));
    }

    private static double exp(double theta) {
        return StrictMath.exp(Math.max(-FARTHEST, Math.min(FARTHEST, theta)));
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
    double[] logWeightDerivatives(double[] theta, FreePoints<T> at, int i) {
        double[] d = new double[chart.spectra.n()];
        if (i >= gaps.length) {
            d[shared.get(i - gaps.length)] = 1;
            return d;
        }
        Points<T> nodes = chart.points(chart.nodes());
        T speed = real.multiply(real.abs(at.free().offset().get(i)), context.from(1 / (1 + exp(-Math.abs(theta[i])))));
        Arrays.setAll(d, j -> real.toDouble(real.divide(speed, at.free().minus(real, i, nodes, j))));
        return d;
    }
}
