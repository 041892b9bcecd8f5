package org.wendroff.internal.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.Models;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.spectral.Quadrature;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Scaled;

/** The best of several descents. The first starts from the reference, and the others from seeded noise around it. */
final class Restarts<T> {
    private static final int STARTS = 20;
    private static final int FRUITLESS_STARTS = 8;

    /** No new start is made once the steps times n³ pass this, so that large fits end within about a minute. */
    private static final double EFFORT = 2.4e9;

    private final Chart<T> chart;
    private final NumericContext<T> context;
    private final ExtendedRangeArithmetic<T> wide;
    private final Descent<T> descent;
    private final Coefficients<Scaled<T>> guide;
    private final int n;

    /** The length of the residuals at the first start, and the best point found. */
    record Best<T>(double start, Descent.Visit<T> end) {}

    Restarts(Descent<T> descent, Chart<T> chart, Model guide) {
        this.descent = descent;
        this.chart = chart;
        this.context = chart.context;
        this.wide = chart.wide;
        this.guide = Models.coefficients(context, guide);
        this.n = chart.layout.n();
    }

    Best<T> search(LongConsumer done) {
        List<Descent.Visit<T>> firsts = Stream.of(
                        startFrom(guide), descent.visit(descent.box.locate(descent.box.centre())))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(Descent.Visit::length))
                .toList();
        if (firsts.isEmpty()) {
            throw context.shortfall("no start for the fit has a matrix at this precision", 0);
        }
        Descent.Visit<T> best = descent.descend(firsts.get(0));
        int fruitless = 0;
        for (int start = 1; start < STARTS && fruitless < FRUITLESS_STARTS && isWorthMore(best); start++) {
            done.accept(1);
            Optional<Descent.Visit<T>> end = (start < firsts.size() && n <= 100
                            ? Optional.of(firsts.get(start))
                            : startFrom(disturbed(best.length() / Math.sqrt(2.0 * n), new Draws(0, start))))
                    .map(descent::descend);
            double length = end.map(Descent.Visit::length).orElse(Double.POSITIVE_INFINITY);
            fruitless = Math.abs(length - best.length()) <= 1e-6 * best.length() ? fruitless + 1 : 0;
            best = length < best.length() ? end.orElseThrow() : best;
        }
        return new Best<>(firsts.get(0).length(), best);
    }

    static int starts() {
        return STARTS;
    }

    private boolean isWorthMore(Descent.Visit<T> best) {
        return descent.box.dimension() > 0 && best.length() > 1e-11 && descent.steps() * Math.pow(n, 3) < EFFORT;
    }

    /** The member whose eigenvectors have, in row m + 1, the sizes that those of this matrix have. */
    private Optional<Descent.Visit<T>> startFrom(Coefficients<Scaled<T>> matrix) {
        try {
            var conversions = new Conversions<>(chart);
            InterlacedSpectra layout = chart.layout;
            List<Scaled<T>> weights = Quadrature.masses(context, matrix, layout, 0);
            return descent.visit(descent.box.locate(
                    layout.circle
                            ? conversions.coordinatesOfWeights(weights)
                            : conversions.withShares(
                                    conversions.freePoints(Quadrature.masses(context, matrix, layout, layout.m())),
                                    weights)));
        } catch (PrecisionException e) {
            return Optional.empty();
        }
    }

    /** The guide with uniform noise of this deviation, relative to the scale, in each entry. */
    private Coefficients<Scaled<T>> disturbed(double deviation, Draws draws) {
        Supplier<Scaled<T>> noise = () -> wide.multiply(
                chart.scale(), wide.of(context.from(Math.min(0.2, deviation) * Math.sqrt(3) * (2 * draws.next() - 1))));
        if (guide instanceof Coefficients.Jacobi<Scaled<T>> jacobi) {
            return new Coefficients.Jacobi<>(
                    Lists.map(jacobi.beta(), beta -> wide.add(beta, noise.get())),
                    Lists.map(context.roots(jacobi.gamma()), b -> wide.power(wide.add(b, noise.get()), 2)));
        }
        var cmv = (Coefficients.Verblunsky<Scaled<T>>) guide;
        var complexes = new Complexes<>(wide);
        return Models.normalised(
                context,
                Lists.map(cmv.alpha(), a -> complexes.add(a, new Complex<>(noise.get(), noise.get()))),
                cmv.rhoSquared(),
                cmv.boundary());
    }
}
