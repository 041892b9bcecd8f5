package org.wendroff.internal.fit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Scaled;

/** Its coordinates are the logit of each free point in its gap, and then log t for each shared point. */
final class FreePointBox<T> extends Box<T> {
    private final int[] gaps;
    private final List<Integer> shared;

    FreePointBox(RoundedBuilder<T, ?> builder) {
        super(builder);
        this.gaps = chart.spectra.gaps();
        this.shared = chart.spectra.cone.shared();
    }

    @Override
    int dimension() {
        return gaps.length + shared.size();
    }

    @Override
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

    private T width(int i) {
        return real.subtract(chart.nodes().get(gaps[i] + 1), chart.nodes().get(gaps[i]));
    }

    @Override
    List<Scaled<T>> exponentials(FreePoints<T> at) {
        ExtendedRangeArithmetic<T> wide = chart.wide;
        Points<T> nodes = chart.points(chart.nodes());
        List<Scaled<T>> odds = Lists.tabulate(
                gaps.length,
                i -> wide.divide(
                        wide.of(at.free().minus(real, i, nodes, gaps[i])),
                        wide.of(nodes.minus(real, gaps[i] + 1, at.free(), i))));
        return Lists.concat(odds, at.shared());
    }

    @Override
    IntFunction<List<T>> logWeightDerivatives(FreePoints<T> at) {
        return i -> i < gaps.length
                ? byFreePoint(at.free(), i)
                : Lists.tabulate(chart.spectra.n(), j -> j == shared.get(i - gaps.length) ? real.one() : real.zero());
    }

    /** A free point s gives (∂s / ∂θ) / (s − x_j), in the chart. */
    private List<T> byFreePoint(Points<T> free, int i) {
        Points<T> nodes = chart.points(chart.nodes());
        T offset = real.abs(free.offset().get(i));
        T speed = real.multiply(offset, real.subtract(real.one(), real.divide(offset, width(i))));
        return Lists.tabulate(nodes.size(), j -> real.divide(speed, free.minus(real, i, nodes, j)));
    }
}
