package org.wendroff.internal.blocks;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Scaled;

/**
 * One step toward a positive solution of a homogeneous system whose unknowns are scaled to 1.
 *
 * @param delta the projection of (1, …, 1) on the rows, so that 1 − δ solves the system
 */
public record Rescaling<T>(RoundedContext<T> context, List<T> delta) {
    /** Whether 1 − δ is safely positive. */
    public boolean isSolved() {
        return delta.stream().allMatch(d -> context.real.toDouble(d) < 0.9);
    }

    public List<Scaled<T>> solution(List<Scaled<T>> unknowns) {
        RealArithmetic<T> real = context.real;
        return times(unknowns, d -> real.subtract(real.one(), d));
    }

    /** The unknowns over 1 + σ δ. */
    public List<Scaled<T>> next(List<Scaled<T>> unknowns) {
        RealArithmetic<T> real = context.real;
        T sigma = context.from(stride(delta.stream().mapToDouble(real::toDouble).toArray()));
        return times(unknowns, d -> real.divide(real.one(), real.add(real.one(), real.multiply(sigma, d))));
    }

    private List<Scaled<T>> times(List<Scaled<T>> unknowns, UnaryOperator<T> factor) {
        return Lists.zip(unknowns, delta, (value, d) -> context.wide.multiply(value, context.wide.of(factor.apply(d))));
    }

    /** The σ that maximises Σ log(1 + σ δ_j), by bisection on its slope. */
    private static double stride(double[] delta) {
        double low = 0;
        double high = 1 / Math.max(1e-8, -Arrays.stream(delta).min().orElseThrow());
        for (int step = 0; step < 60; step++) {
            double sigma = (low + high) / 2;
            if (Arrays.stream(delta).map(d -> d / (1 + sigma * d)).sum() > 0) {
                low = sigma;
            } else {
                high = sigma;
            }
        }
        return low;
    }
}
