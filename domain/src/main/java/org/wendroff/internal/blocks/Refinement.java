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
import org.wendroff.internal.spectral.Operator;
import org.wendroff.port.RealArithmetic;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * Newton's method on the eigenvalues of every block, by least squares. The split meets only the largest block's spectrum
 * by construction; this shares out what rounding, or the noise in overdetermined data, leaves in the others.
 */
public final class Refinement<T, M extends Recurrence<T>> {
    private static final int STEPS = 30;

    private final RoundedBuilder<T, M> builder;
    private final Chart<T> chart;
    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;
    private final ExtendedRangeArithmetic<T> wide;
    private final List<Spectrum> spectra;
    private final int n;

    public Refinement(RoundedBuilder<T, M> builder) {
        this.builder = builder;
        this.chart = builder.chart();
        this.context = builder.context();
        this.real = context.real;
        this.wide = chart.wide;
        this.spectra = Problems.spectra(chart.spectra.problem);
        this.n = chart.spectra.n();
    }

    /**
     * The best matrix met. It stops when they are at rounding level, or else when they no longer halve and are
     * all within what is enough. Nearly equal eigenvalues make a step ill-determined, so it is damped by the least miss. The
     * way to the solution curves, and a step that raises the misses is often followed by one that ends them.
     */
    public M refine(M start, Rational enough) {
        var vectors = new Vectors<>(real);
        T settled = real.multiply(real.epsilon(), real.from(Math.max(16, n / 2) * (context.bits() > 64 ? 16L : 1L)));
        T sufficient = wide.narrow(wide.divide(wide.from(enough), chart.scale()));
        M matrix = start;
        M best = start;
        List<List<T>> misses = misses(matrix);
        T least = vectors.maxAbs(Lists.flatten(misses));
        for (int step = 0; step < STEPS && real.compare(least, settled) > 0; step++) {
            List<T> change =
                    LeastSquares.shortestWithProducts(context, gradients(matrix, misses), Lists.flatten(misses), least);
            matrix = builder.moved(matrix, Lists.map(change, part -> wide.multiply(wide.of(part), chart.scale())));
            if (!matrix.couplings().stream().allMatch(wide::isPositive)) {
                break;
            }
            misses = misses(matrix);
            T miss = vectors.maxAbs(Lists.flatten(misses));
            boolean halved = real.compare(real.add(miss, miss), least) < 0;
            if (real.compare(miss, least) < 0) {
                best = matrix;
                least = miss;
            }
            if (!halved && real.compare(least, sufficient) <= 0) {
                break;
            }
        }
        return best;
    }

    /** The most that an eigenvalue of any block is missed by. */
    public Scaled<T> largestMiss(M matrix) {
        return wide.multiply(wide.of(new Vectors<>(real).maxAbs(Lists.flatten(misses(matrix)))), chart.scale());
    }

    /** For each block, its points less its eigenvalues, over the scale. */
    private List<List<T>> misses(M matrix) {
        return Lists.map(spectra, spectrum -> {
            Operator<T> operator = matrix.operator(context, spectrum.size(), chart.scale());
            List<T> wanted = operator.positions(spectrum);
            return Lists.zip(
                    wanted,
                    operator.eigenvaluesNear(wanted),
                    (a, b) -> wide.narrow(wide.divide(operator.value(real.subtract(a, b)), chart.scale())));
        });
    }

    /** For each eigenvalue of each block, its derivatives by the matrix's unknowns. */
    private List<List<T>> gradients(M matrix, List<List<T>> misses) {
        return Lists.flatten(Lists.zip(spectra, misses, (spectrum, missed) -> {
            List<T> wanted =
                    matrix.operator(context, spectrum.size(), chart.scale()).positions(spectrum);
            return builder.gradients(matrix, spectrum.size(), Lists.zip(wanted, missed, real::subtract));
        }));
    }
}
