package org.wendroff.port.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Scaled;

/** The generic products and sums over the distances between points, which serve both geometries. */
record DistanceLoops<T>(OrderedField<T> field, Parallelism parallelism) {
    List<Scaled<T>> distanceProducts(Points<T> points, Points<T> others) {
        var wide = new ExtendedRangeArithmetic<>(field);
        return parallelism.tabulate("products", points.size(), others.size(), i -> {
            List<Scaled<T>> factors = new ArrayList<>(others.size());
            for (int j = 0; j < others.size(); j++) {
                T difference = points.minus(field, i, others, j);
                if (!field.isZero(difference)) {
                    factors.add(wide.of(difference));
                }
            }
            return wide.abs(wide.product(factors));
        });
    }

    List<PoleSums<T>> poleSums(List<T> poles, List<T> residues, Points<T> points, int[] gaps) {
        return parallelism.tabulate("free points", gaps.length, poles.size(), i -> {
            IntFunction<T> distance = j -> field.abs(field.add(
                    field.subtract(points.base().get(i), poles.get(j)),
                    points.offset().get(i)));
            List<T> left = sideSums(residues, distance, 0, gaps[i], distance.apply(gaps[i]));
            List<T> right = sideSums(residues, distance, gaps[i] + 2, poles.size(), distance.apply(gaps[i] + 1));
            return new PoleSums<>(left.get(0), left.get(1), right.get(0), right.get(1));
        });
    }

    private List<T> sideSums(List<T> residues, IntFunction<T> distance, int from, int to, T near) {
        T one = field.one();
        T sum = field.zero();
        T slope = sum;
        for (int j = from; j < to; j++) {
            T inverse = field.divide(one, distance.apply(j));
            T term = field.multiply(residues.get(j), inverse);
            sum = field.add(sum, term);
            slope = field.add(slope, field.multiply(term, field.multiply(near, inverse)));
        }
        return List.of(sum, slope);
    }
}
