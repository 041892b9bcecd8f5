package org.wendroff.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.Recurrence;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.repair.Repair;
import org.wendroff.internal.spectral.CmvOperator;
import org.wendroff.internal.spectral.JacobiOperator;
import org.wendroff.internal.spectral.LeastSquares;
import org.wendroff.internal.spectral.Operator;
import org.wendroff.port.RealArithmetic;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * Newton's method on the eigenvalues of every block, by least squares. The split meets only the largest block's spectrum
 * by construction; this shares out what rounding, or the noise in overdetermined data, leaves in the others.
 */
public final class Refinement<T> {
    private static final int STEPS = 30;

    private final Chart<T> chart;
    private final NumericContext<T> context;
    private final RealArithmetic<T> real;
    private final ExtendedRangeArithmetic<T> wide;
    private final List<Spectrum> spectra;
    private final int n;

    public Refinement(Chart<T> chart) {
        this.chart = chart;
        this.context = chart.context;
        this.real = context.real();
        this.wide = chart.wide;
        this.spectra = Repair.spectra(chart.layout.problem);
        this.n = chart.layout.n();
    }

    /**
     * The best matrix met. It stops when they are at rounding level, or else when they no longer halve and are
     * all within what is enough. Nearly equal eigenvalues make a step ill-determined, so it is damped by the least miss. The
     * way to the solution curves, and a step that raises the misses is often followed by one that ends them.
     */
    public Recurrence<T> refine(Recurrence<T> start, Rational enough) {
        var vectors = new Vectors<>(real);
        T settled = real.multiply(real.epsilon(), real.from(Math.max(16, n / 2) * (context.bits() > 64 ? 16L : 1L)));
        T sufficient = wide.narrow(wide.divide(wide.from(enough), chart.scale()));
        Recurrence<T> matrix = start;
        Recurrence<T> best = start;
        List<List<T>> misses = misses(matrix);
        T least = vectors.maxAbs(Lists.flatten(misses));
        for (int step = 0; step < STEPS && real.compare(least, settled) > 0; step++) {
            List<T> change =
                    LeastSquares.shortestWithProducts(context, gradients(matrix, misses), Lists.flatten(misses), least);
            matrix = new Recurrence<>(moved(matrix, change), matrix.closings());
            if (!matrix.whole().couplings().stream().allMatch(wide::isPositive)) {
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
    public Scaled<T> largestMiss(Recurrence<T> matrix) {
        return wide.multiply(wide.of(new Vectors<>(real).maxAbs(Lists.flatten(misses(matrix)))), chart.scale());
    }

    /** For each block, its points less its eigenvalues, over the scale. */
    private List<List<T>> misses(Recurrence<T> matrix) {
        return Lists.zip(matrix.blocks(chart.layout.problem), spectra, (block, spectrum) -> {
            Operator<T> operator = Operator.of(context, block, chart.scale());
            List<T> wanted = Lists.map(spectrum.points(), operator::position);
            return Lists.zip(
                    wanted,
                    operator.eigenvaluesNear(wanted),
                    (a, b) -> wide.narrow(wide.divide(operator.value(real.subtract(a, b)), chart.scale())));
        });
    }

    /** For each eigenvalue, its derivatives by β_k and b_k, or by the two parts of α_k. */
    private List<List<T>> gradients(Recurrence<T> matrix, List<List<T>> misses) {
        List<List<T>> gradients = new ArrayList<>();
        List<Coefficients<Scaled<T>>> blocks = matrix.blocks(chart.layout.problem);
        for (int b = 0; b < blocks.size(); b++) {
            Operator<T> operator = Operator.of(context, blocks.get(b));
            if (operator instanceof CmvOperator<T> cmv) {
                for (T angle : Lists.zip(
                        spectra.get(b).points(),
                        misses.get(b),
                        (point, miss) -> real.subtract(cmv.position(point), miss))) {
                    List<Complex<T>> g = cmv.gradient(cmv.mode(angle));
                    gradients.add(Lists.concat(
                            padded(Lists.map(g, Complex::im), n - 1), padded(Lists.map(g, Complex::re), n - 1)));
                }
            } else {
                for (List<T> q : ((JacobiOperator<T>) operator).eigenvectors()) {
                    List<T> byCoupling = Lists.zip(
                            q.subList(1, q.size()), q, (next, own) -> real.scale(real.multiply(own, next), 1));
                    gradients.add(Lists.concat(
                            padded(Lists.map(q, own -> real.multiply(own, own)), n), padded(byCoupling, n - 1)));
                }
            }
        }
        return gradients;
    }

    private List<T> padded(List<T> values, int length) {
        return Lists.concat(values, Collections.nCopies(length - values.size(), real.zero()));
    }

    private Coefficients<Scaled<T>> moved(Recurrence<T> matrix, List<T> change) {
        List<Scaled<T>> d = Lists.map(change, part -> wide.multiply(wide.of(part), chart.scale()));
        if (!chart.layout.circle) {
            return new Coefficients.Jacobi<>(
                    Lists.zip(matrix.jacobi().beta(), d, wide::add),
                    Lists.zip(
                            context.roots(matrix.jacobi().gamma()),
                            d.subList(n, d.size()),
                            (b, db) -> wide.power(wide.add(b, db), 2)));
        }
        Coefficients.Verblunsky<Scaled<T>> old = matrix.verblunsky();
        var complexes = new Complexes<>(wide);
        List<Complex<Scaled<T>>> step = Lists.tabulate(n - 1, k -> new Complex<>(d.get(k), d.get(n - 1 + k)));
        List<Complex<Scaled<T>>> alpha = Lists.zip(old.alpha(), step, complexes::add);
        // |α′|² − |α|² = Re(conj(α + α′) dα), which keeps the digits of a small ρ².
        List<Scaled<T>> rhoSquared = Lists.tabulate(
                n - 1,
                k -> wide.subtract(
                        old.rhoSquared().get(k),
                        complexes
                                .multiply(
                                        complexes.conjugate(
                                                complexes.add(old.alpha().get(k), alpha.get(k))),
                                        step.get(k))
                                .re()));
        return new Coefficients.Verblunsky<>(alpha, rhoSquared, old.boundary());
    }
}
