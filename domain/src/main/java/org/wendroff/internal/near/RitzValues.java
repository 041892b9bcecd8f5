package org.wendroff.internal.near;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Scaled;

/**
 * Where the eigenvalues y of one leading block are thought to lie, and what that asks of the weights. With L = P / (x − y_k),
 * eigenvalue k misses y_k by about Σ ω L² (x − y_k) / Σ ω L², so a bound on the miss is linear in ω.
 *
 * <p>An eigenvector that dies out before the block ends gives a y that is a node but for rounding. It starts on that node,
 * and then asks only that the node be heavy enough.
 *
 * @param nodes ascending, over the spectrum's scale
 * @param points each as an offset from its nearest node, and on that scale
 */
record RitzValues<T>(RoundedContext<T> context, Geometry geometry, Points<T> nodes, Points<T> points) {
    /** Each point within the reach of a node starts on it, unless an earlier point has. */
    static <T> RitzValues<T> at(
            RoundedContext<T> context, Geometry geometry, Points<T> nodes, Points<T> given, T reach) {
        RealArithmetic<T> real = context.real;
        List<Points<T>> points = new ArrayList<>();
        int free = 0;
        for (int k = 0; k < given.size(); k++) {
            while (free < nodes.size() && real.compare(given.minus(real, k, nodes, free), reach) > 0) {
                free++;
            }
            boolean isTwin = free < nodes.size() && real.compare(nodes.minus(real, free, given, k), reach) <= 0;
            points.add(isTwin ? nodes.slice(free, ++free) : given.slice(k, k + 1));
        }
        return new RitzValues<>(context, geometry, nodes, Points.join(points));
    }

    /** The conditions that each eigenvalue be within this distance of its point. */
    List<Slab<T>> slabs(T distance) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Scaled<T> noise = wide.of(context.real.scale(context.real.epsilon(), 7));
        return Lists.map(
                misses(),
                miss -> new Slab<>(
                        miss.numerator(),
                        Lists.zip(
                                miss.denominator(),
                                miss.numerator(),
                                (norm, pull) -> wide.add(
                                        wide.multiply(norm, wide.of(distance)),
                                        wide.multiply(noise, wide.abs(pull))))));
    }

    /** The points moved to where these weights put them, to first order. */
    RitzValues<T> following(List<Scaled<T>> weights) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<T> offsets = new ArrayList<>(points.offset());
        for (Miss<T> miss : misses()) {
            Scaled<T> shift = wide.divide(
                    wide.sum(Lists.zip(miss.numerator(), weights, wide::multiply)),
                    wide.sum(Lists.zip(miss.denominator(), weights, wide::multiply)));
            offsets.set(miss.point(), context.real.add(offsets.get(miss.point()), wide.narrow(shift)));
        }
        return new RitzValues<>(context, geometry, nodes, new Points<>(points.base(), offsets));
    }

    /** The miss of one point, as the quotient of two sums over the weights. */
    private record Miss<T>(int point, List<Scaled<T>> numerator, List<Scaled<T>> denominator) {}

    /** On the circle the point farthest from the nodes fixes b_m, and the others are measured against it. */
    private List<Miss<T>> misses() {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<List<Scaled<T>>> d = Lists.tabulate(points.size(), k -> separations(nodes, k));
        List<List<Scaled<T>>> norms = Lists.transpose(Lists.map(Lists.transpose(d), this::squaresOfOthers));
        List<Scaled<T>> clearances = Lists.map(d, row -> Collections.min(Lists.map(row, wide::abs), wide::compare));
        List<Integer> byClearance = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparing(clearances::get, wide::compare))
                .toList();
        int conditions = geometry.conditions(points.size());
        return Lists.map(byClearance.subList(0, conditions), k -> {
            List<Scaled<T>> pulls = Lists.zip(norms.get(k), d.get(k), wide::multiply);
            for (int reference : byClearance.subList(conditions, points.size())) {
                Scaled<T> apart = separations(points.slice(k, k + 1), reference).get(0);
                pulls = Lists.zip(
                        pulls,
                        d.get(reference),
                        (pull, far) -> wide.isZero(pull) ? pull : wide.divide(wide.multiply(pull, apart), far));
            }
            return new Miss<>(k, pulls, norms.get(k));
        });
    }

    private List<Scaled<T>> separations(Points<T> from, int point) {
        RealArithmetic<T> real = context.real;
        return Lists.tabulate(
                from.size(), j -> context.wide.of(geometry.chord(real, from.minus(real, j, points, point))));
    }

    /** For each factor, the square of the product of the others. One of them may be 0. */
    private List<Scaled<T>> squaresOfOthers(List<Scaled<T>> factors) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<Scaled<T>> others = Lists.filled(factors.size(), wide.one());
        for (int k = 1; k < factors.size(); k++) {
            others.set(k, wide.multiply(others.get(k - 1), factors.get(k - 1)));
        }
        Scaled<T> after = wide.one();
        for (int k = factors.size() - 1; k >= 0; k--) {
            others.set(k, wide.power(wide.multiply(others.get(k), after), 2));
            after = wide.multiply(after, factors.get(k));
        }
        return others;
    }
}
