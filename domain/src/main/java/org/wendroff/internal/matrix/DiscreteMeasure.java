package org.wendroff.internal.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.CircleChart;
import org.wendroff.internal.chart.LineChart;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** Positive masses at ascending coordinates, and the coefficients of their orthogonal polynomials. */
public record DiscreteMeasure<T>(Chart<T> chart, List<T> coordinates, List<Scaled<T>> masses) {
    /** The bits that the smallest numbers of a sweep keep clear of underflow. */
    private static final int MARGIN = 64;

    Scaled<T> total() {
        return chart.wide.sum(masses);
    }

    /** The coefficients in the chart's geometry. */
    public Coefficients<Scaled<T>> coefficients() {
        return chart instanceof CircleChart ? verblunsky() : jacobi();
    }

    Coefficients.Jacobi<Scaled<T>> jacobi() {
        ExtendedRangeArithmetic<T> wide = chart.wide;
        List<T> nodes = ascending();
        Coefficients.Jacobi<Scaled<T>> matrix = inRange(
                plain -> Coefficients.Jacobi.of(chart.context.kernels.lineSweep(nodes, plain))
                        .map(wide::of),
                kernels -> Coefficients.Jacobi.of(kernels.lineSweep(Lists.map(nodes, wide::of), masses)));
        return ((LineChart<T>) chart).unscale(matrix);
    }

    Coefficients.Verblunsky<Scaled<T>> verblunsky() {
        ExtendedRangeArithmetic<T> wide = chart.wide;
        List<Complex<T>> points = Lists.map(coordinates, ((CircleChart<T>) chart)::point);
        T tiny = chart.context.tiny();
        return inRange(
                plain -> Coefficients.Verblunsky.of(chart.context.kernels.circleSweep(points, plain, tiny))
                        .map(wide::of),
                kernels -> Coefficients.Verblunsky.of(
                        kernels.circleSweep(Lists.map(points, z -> z.map(wide::of)), masses, wide.of(tiny))));
    }

    /** Two free points on either side of a node may round alike, and the sweep divides by their difference. */
    private List<T> ascending() {
        RealArithmetic<T> real = chart.context.real();
        List<T> nodes = new ArrayList<>(coordinates);
        for (int i = 1; i < nodes.size(); i++) {
            T before = nodes.get(i - 1);
            if (real.compare(nodes.get(i), before) <= 0) {
                nodes.set(i, real.add(before, real.multiply(real.abs(before), real.epsilon())));
            }
        }
        return nodes;
    }

    /** A sweep's smallest numbers are about a mass times a coupling. If those underflow, it runs again with wide exponents. */
    private <C extends Coefficients<Scaled<T>>> C inRange(
            Function<List<T>, C> plainSweep, Function<Kernels<Scaled<T>>, C> wideSweep) {
        ExtendedRangeArithmetic<T> wide = chart.wide;
        if (!wide.isBounded()) {
            return plainSweep.apply(Lists.map(masses, Scaled::mantissa));
        }
        long shift = wide.shiftOf(masses);
        Scaled<T> lightest = Collections.min(masses, Comparator.comparingLong(wide::exponent));
        if (wide.fits(lightest, shift, MARGIN)) {
            C matrix = plainSweep.apply(Lists.map(masses, mass -> wide.narrow(mass, shift)));
            if (matrix.couplings().stream()
                    .allMatch(g -> wide.isPositive(g) && wide.fits(wide.multiply(g, lightest), shift, MARGIN))) {
                return matrix;
            }
        }
        return wideSweep.apply(Kernels.generic(wide, chart.context.parallelism));
    }
}
