package org.wendroff.internal.fit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.Models;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Model;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The distance of a matrix from a reference, or from the best constant halves, as the length of a vector of residuals. */
final class Objective<T> {
    final Chart<T> chart;
    final Features<T> features;
    private final Optional<List<Scaled<T>>> reference;

    /** Where the groups end within which only differences count. */
    private final int[] groupEnds;

    /** With no reference, the distance is from uniform. */
    Objective(Chart<T> chart, Optional<Model> model, boolean chain) {
        this.chart = chart;
        this.features = Features.of(chart, chain);
        this.reference = model.map(given -> Lists.flatten(features.halves(Models.coefficients(chart.context, given))));
        int n = chart.layout.n();
        int first = chart.layout.circle ? n - 1 : n;
        int both = first + (chain ? n : n - 1);
        this.groupEnds = model.isEmpty() ? new int[] {first, both} : chain ? new int[] {both} : new int[0];
    }

    /** The differences are taken before they are rounded to doubles. */
    double[] residuals(Coefficients<Scaled<T>> matrix) {
        List<List<Scaled<T>>> halves = features.halves(matrix);
        ExtendedRangeArithmetic<T> wide = chart.wide;
        List<Scaled<T>> differences = reference
                .map(wanted -> Lists.zip(Lists.flatten(halves), wanted, wide::subtract))
                .orElseGet(() -> Lists.flatten(Lists.map(
                        halves, half -> Lists.map(half, value -> wide.subtract(value, half.get(0))))));
        return centred(features.doubles(differences));
    }

    /** Takes each group's mean out of a vector, in place. */
    double[] centred(double[] vector) {
        int start = 0;
        for (int end : groupEnds) {
            double mean = Arrays.stream(vector, start, end).average().orElse(0);
            for (; start < end; start++) {
                vector[start] -= mean;
            }
        }
        return vector;
    }

    static double length(double[] residuals) {
        return Math.sqrt(Arrays.stream(residuals).map(r -> r * r).sum());
    }

    /** A length of residuals as a distance in the problem's own terms. */
    BigDecimal distance(double length) {
        return Rational.of(length)
                .multiply(chart.wide.toRational(features.unit()))
                .toDecimal(12);
    }
}
