package org.wendroff.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.wendroff.internal.chart.CircleChart;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.value.Complex;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** Power sums of weights, and the rows of the paper's system, which are such powers too. */
public final class Moments {
    private Moments() {}

    /** Σ ω_j x_j^k for k = 0 … 2n − 1. */
    public static <T> List<Scaled<T>> ordinary(
            NumericContext<T> context, List<Scaled<T>> nodes, List<Scaled<T>> weights) {
        return powers(context, weights, nodes, 2 * nodes.size(), context.wide::multiply, context.wide::sum);
    }

    /** Σ ω_j z_j^k for k = 0 … n − 1. */
    public static <T> List<Complex<Scaled<T>>> trigonometric(CircleChart<T> chart, List<Scaled<T>> weights) {
        var complexes = new Complexes<>(chart.wide);
        return powers(
                chart.context,
                Lists.map(weights, complexes::of),
                points(chart, chart.layout.nodes),
                weights.size(),
                complexes::multiply,
                complexes::sum);
    }

    /** The rows x_j^k P_m(x_j) for k = 0 … m − 1. */
    public static <T> List<List<Scaled<T>>> system(
            NumericContext<T> context, List<Scaled<T>> nodes, List<Scaled<T>> leading) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<Scaled<T>> first = Lists.map(nodes, x -> wide.product(Lists.map(leading, y -> wide.subtract(x, y))));
        return powers(context, first, nodes, leading.size(), wide::multiply, row -> row);
    }

    /** The rows z_j^(k−m) Ψ_m(z_j) for k = 1 … m − 1. */
    public static <T> List<List<Complex<Scaled<T>>>> system(CircleChart<T> chart, List<Real> leading) {
        var complexes = new Complexes<>(chart.wide);
        List<Complex<Scaled<T>>> nodes = points(chart, chart.layout.nodes);
        List<Complex<Scaled<T>>> zeros = points(chart, Lists.map(leading, chart.layout::wind));
        List<Complex<Scaled<T>>> first = Lists.map(
                nodes,
                z -> complexes.multiply(
                        z,
                        complexes.product(Lists.map(
                                zeros, y -> complexes.multiply(complexes.subtract(z, y), complexes.conjugate(z))))));
        return powers(chart.context, first, nodes, leading.size() - 1, complexes::multiply, row -> row);
    }

    private static <T> List<Complex<Scaled<T>>> points(CircleChart<T> chart, List<Real> angles) {
        return Lists.map(angles, angle -> chart.point(chart.coordinate(angle)).map(chart.wide::of));
    }

    /** What is made of each of the rows first_j · nodes_j^k. */
    private static <V, R> List<R> powers(
            NumericContext<?> context,
            List<V> first,
            List<V> nodes,
            int count,
            BinaryOperator<V> multiply,
            Function<List<V>, R> use) {
        LongConsumer done = context.parallelism.stage("powers", count);
        List<R> results = new ArrayList<>();
        List<V> row = first;
        for (int k = 0; k < count; k++) {
            results.add(use.apply(row));
            row = Lists.zip(row, nodes, multiply);
            done.accept(1);
        }
        return results;
    }
}
