package org.wendroff.internal.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Scaled;

/** The best of several descents. The first starts from the reference, and the others from seeded noise around it. */
final class Restarts<T, M extends Recurrence<T>> {
    private static final int STARTS = 20;
    private static final int FRUITLESS_STARTS = 8;

    /** No new start is made once the steps times n³ pass this, so that large fits end within about a minute. */
    private static final double EFFORT = 2.4e9;

    private final Chart<T> chart;
    private final RoundedContext<T> context;
    private final ExtendedRangeArithmetic<T> wide;
    private final Descent<T, M> descent;
    private final M guide;
    private final int n;

    /** The length of the residuals at the first start, and the best point found. */
    record Best<M>(double start, Descent.Visit<M> end) {}

    Restarts(Descent<T, M> descent) {
        this.descent = descent;
        this.chart = descent.objective.builder.chart();
        this.context = descent.objective.builder.context();
        this.wide = chart.wide;
        this.guide = descent.objective.guide;
        this.n = chart.spectra.n();
    }

    Best<M> search(LongConsumer done) {
        List<Descent.Visit<M>> firsts = Stream.of(
                        startFrom(guide), descent.visit(descent.box.locate(descent.box.centre())))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(Descent.Visit::length))
                .toList();
        if (firsts.isEmpty()) {
            throw context.shortfall("no start for the fit has a matrix at this precision", 0);
        }
        Descent.Visit<M> best = descent.descend(firsts.get(0));
        int fruitless = 0;
        for (int start = 1; start < STARTS && fruitless < FRUITLESS_STARTS && isWorthMore(best); start++) {
            done.accept(1);
            Optional<Descent.Visit<M>> end = (start < firsts.size() && n <= 100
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

    private boolean isWorthMore(Descent.Visit<M> best) {
        return descent.box.dimension() > 0 && best.length() > 1e-11 && descent.steps() * Math.pow(n, 3) < EFFORT;
    }

    private Optional<Descent.Visit<M>> startFrom(M matrix) {
        try {
            return descent.visit(descent.box.locate(descent.objective.features.memberNear(matrix)));
        } catch (PrecisionException e) {
            return Optional.empty();
        }
    }

    /** The guide with uniform noise of this deviation, relative to the scale, in each entry. */
    private M disturbed(double deviation, Draws draws) {
        Supplier<Scaled<T>> noise = () -> wide.multiply(
                chart.scale(), wide.of(context.from(Math.min(0.2, deviation) * Math.sqrt(3) * (2 * draws.next() - 1))));
        return descent.objective.features.perturbed(guide, noise);
    }
}
