package org.wendroff.internal.fit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.Features;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Model;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The distance of a matrix from a reference, or from the best constant halves, as the length of a vector of residuals. */
final class Objective<T, M extends Recurrence<T>> {

    final RoundedBuilder<T, M> builder;
    final Features<T, M> features;

    /** Where the search starts: the reference in one piece, or else a uniform matrix. */
    final M guide;

    private final ExtendedRangeArithmetic<T> wide;
    private final Optional<List<Scaled<T>>> reference;

    /** Where the groups end within which only differences count. */
    private final int[] groupEnds;

    /** With no reference, the distance is from uniform. */
    Objective(RoundedBuilder<T, M> builder, Optional<Model> model) {
        this.builder = builder;
        this.features = builder.features();
        this.wide = builder.context().wide;
        M goal = model.map(features::of).orElseGet(features::uniform);
        this.guide = goal.isConnected(builder.context()) ? goal : features.connected(goal);
        List<List<Scaled<T>>> halves = model.map(features::halvesOf).orElseGet(() -> features.halves(goal));
        this.reference = model.map(given -> Lists.flatten(halves));
        int first = halves.get(0).size();
        int both = first + halves.get(1).size();
        this.groupEnds = model.isEmpty()
                ? new int[] {first, both}
                : features.ignoresCommonShift() ? new int[] {both} : new int[0];
    }

    double[] residuals(M matrix) {
        return workingResiduals(matrix).stream()
                .mapToDouble(builder.context().real::toDouble)
                .toArray();
    }

    /** The residuals with all the working digits. */
    List<T> workingResiduals(M matrix) {
        List<List<Scaled<T>>> halves = features.halves(matrix);
        List<Scaled<T>> differences = reference
                .map(wanted -> Lists.zip(Lists.flatten(halves), wanted, wide::subtract))
                .orElseGet(() -> Lists.flatten(Lists.map(
                        halves, half -> Lists.map(half, value -> wide.subtract(value, half.get(0))))));
        List<Scaled<T>> centred = new ArrayList<>(differences);
        int start = 0;
        for (int end : groupEnds) {
            List<Scaled<T>> group = centred.subList(start, end);
            Scaled<T> mean = wide.divide(wide.sum(group), wide.from(Math.max(1, group.size())));
            group.replaceAll(value -> wide.subtract(value, mean));
            start = end;
        }
        return Lists.map(centred, wide::narrow);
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
        return Rational.of(length).multiply(wide.toRational(features.unit())).toDecimal(12);
    }
}
