package org.wendroff.internal.blocks;

import java.util.List;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.spectral.LeastSquares;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;

/**
 * Newton's method on the eigenvalues of every block, by least squares. The split meets only the largest block's spectrum
 * by construction; this shares out what rounding, or the noise in overdetermined data, leaves in the others.
 */
public final class Refinement<T, M extends Recurrence<T>> {
    private static final int STEPS = 30;

    private final EigenvalueMisses<T, M> eigenvalueMisses;
    private final Chart<T> chart;
    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;
    private final ExtendedRangeArithmetic<T> wide;

    private final int n;

    public Refinement(RoundedBuilder<T, M> builder) {
        this.eigenvalueMisses = new EigenvalueMisses<>(builder, Problems.spectra(builder.chart().spectra.problem));
        this.chart = builder.chart();
        this.context = builder.context();
        this.real = context.real;
        this.wide = chart.wide;

        this.n = chart.spectra.n();
    }

    /**
     * The best matrix met. It stops when they are at rounding level, when they stand still, or when they no longer halve and are
     * all within what is enough. Nearly equal eigenvalues make a step ill-determined, so it is damped by the least miss. The
     * way to the solution curves, and a step that raises the misses is often followed by one that ends them.
     */
    public M refine(M start, Rational enough) {
        var vectors = new Vectors<>(real);
        T settled = real.multiply(real.epsilon(), real.from(Math.max(16, n / 2) * (context.bits() > 64 ? 16L : 1L)));
        T sufficient = wide.narrow(wide.divide(wide.from(enough), chart.scale()));
        M matrix = start;
        M best = start;
        List<List<T>> misses = eigenvalueMisses.of(matrix);
        T least = vectors.maxAbs(Lists.flatten(misses));
        for (int step = 0; step < STEPS && real.compare(least, settled) > 0; step++) {
            List<T> change = LeastSquares.shortestWithProducts(
                    context, eigenvalueMisses.gradients(matrix, misses), Lists.flatten(misses), least);
            matrix = eigenvalueMisses.moved(matrix, change);
            if (!matrix.couplings().stream().allMatch(wide::isPositive)) {
                break;
            }
            misses = eigenvalueMisses.of(matrix);
            T miss = vectors.maxAbs(Lists.flatten(misses));
            boolean stalled = real.compare(real.abs(real.subtract(miss, least)), real.scale(least, -20)) < 0;
            boolean halved = real.compare(real.add(miss, miss), least) < 0;
            if (real.compare(miss, least) < 0) {
                best = matrix;
                least = miss;
            }
            if (stalled || (!halved && real.compare(least, sufficient) <= 0)) {
                break;
            }
        }
        return best;
    }
}
