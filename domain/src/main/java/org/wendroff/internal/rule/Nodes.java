package org.wendroff.internal.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.Operator;
import org.wendroff.value.Scaled;

/**
 * Ascending nodes with their weights; on the circle, radians.
 *
 * @param gaussWeights in Kronrod's extension, the weights of the Gauss rule on every second node; else none
 */
public record Nodes<S>(List<Scaled<S>> points, List<Scaled<S>> weights, List<Scaled<S>> gaussWeights) {
    public Nodes(List<Scaled<S>> points, List<Scaled<S>> weights) {
        this(points, weights, List.of());
    }

    /** The eigenvalues of any matrix, and the weights of mass 1 from its twisted factorisations. */
    public static <S> Nodes<S> of(RoundedContext<S> context, Recurrence<S> matrix) {
        Operator<S> operator = matrix.operator(context, matrix.order());
        List<S> eigenvalues = operator.eigenvalues();
        return new Nodes<>(Lists.map(eigenvalues, operator::value), operator.masses(eigenvalues, 0));
    }

    public int size() {
        return points.size();
    }

    Nodes<S> times(ExtendedRangeArithmetic<S> wide, Scaled<S> mass) {
        return new Nodes<>(
                points,
                Lists.map(weights, weight -> wide.multiply(weight, mass)),
                Lists.map(gaussWeights, weight -> wide.multiply(weight, mass)));
    }

    <U> Nodes<U> map(Function<Scaled<S>, Scaled<U>> function) {
        return new Nodes<>(
                Lists.map(points, function), Lists.map(weights, function), Lists.map(gaussWeights, function));
    }

    /** A copy of one of so many equal runs of the nodes. */
    Nodes<S> part(int index, int parts) {
        int from = (int) ((long) size() * index / parts);
        int to = (int) ((long) size() * (index + 1) / parts);
        return new Nodes<>(List.copyOf(points.subList(from, to)), List.copyOf(weights.subList(from, to)));
    }

    /** The Gauss rule inside Kronrod's. */
    Nodes<S> gauss() {
        return new Nodes<>(Lists.tabulate(gaussWeights.size(), j -> points.get(2 * j + 1)), gaussWeights);
    }

    /** The rule with a node that is known beforehand, in place of the computed one nearest to it. */
    public Nodes<S> withNode(ExtendedRangeArithmetic<S> wide, Scaled<S> known, UnaryOperator<Scaled<S>> distance) {
        List<Scaled<S>> distances = Lists.map(points, point -> distance.apply(wide.subtract(point, known)));
        List<Scaled<S>> all = new ArrayList<>(points);
        all.set(distances.indexOf(Collections.min(distances, wide::compare)), known);
        List<Integer> order = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparing(all::get, wide::compare))
                .toList();
        return new Nodes<>(Lists.map(order, all::get), Lists.map(order, weights::get), gaussWeights);
    }

    /** The distance from each node to its nearest neighbour; 0 for a lone node. */
    public List<Scaled<S>> gaps(ExtendedRangeArithmetic<S> wide) {
        List<Scaled<S>> steps = Lists.zip(points.subList(1, size()), points, wide::subtract);
        return steps.isEmpty()
                ? List.of(wide.zero())
                : Lists.tabulate(
                        size(),
                        j -> Collections.min(
                                steps.subList(Math.max(0, j - 1), Math.min(j + 1, steps.size())), wide::compare));
    }

    /** The index of the first node that rounding has merged with the one before it. */
    OptionalInt firstMerged(ExtendedRangeArithmetic<S> wide) {
        return IntStream.range(1, size())
                .filter(j -> !wide.isPositive(wide.subtract(points.get(j), points.get(j - 1))))
                .findFirst();
    }

    /** Refuses nodes that rounding has merged, and weights that it has spoilt. */
    Nodes<S> requireDistinct(NumericContext<S> context) {
        firstMerged(context.wide).ifPresent(j -> {
            throw context.shortfall("this precision does not tell the nodes %d and %d apart".formatted(j, j + 1), 0);
        });
        if (!weights.stream().allMatch(context.wide::isPositive)) {
            throw context.shortfall("a weight was lost to rounding", 0);
        }
        return this;
    }
}
