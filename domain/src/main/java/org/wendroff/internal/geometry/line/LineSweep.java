package org.wendroff.internal.geometry.line;

import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.DiscreteMeasure;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.rule.Nodes;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.internal.rule.Views;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;

/** From a measure to its first coefficients. Those depend on no later ones, so K of them take O(nK) time. */
final class LineSweep {
    private LineSweep() {}

    /** For nodes that ascend strictly, and have a moderate size. */
    static <S> JacobiRecurrence<S> of(RoundedContext<S> context, DiscreteMeasure<S> ascending, int order) {
        ExtendedRangeArithmetic<S> wide = context.wide;
        DiscreteMeasure<S> measure = outwardFromZero(context, ascending);
        List<S> nodes = measure.coordinates();
        return measure.sweep(
                context,
                masses -> JacobiRecurrence.of(
                        sweep(context.kernels, nodes, masses, order).map(wide::of)),
                kernels -> JacobiRecurrence.of(sweep(kernels, Views.map(nodes, wide::of), measure.masses(), order)));
    }

    /** For a table's nodes, which may have any size. */
    static <S> JacobiRecurrence<S> of(RoundedContext<S> context, Nodes<S> ascending, int order) {
        long shift = context.wide.shiftOf(ascending.points());
        DiscreteMeasure<S> measure = distinct(context, ascending, shift);
        if (measure.coordinates().size() < order) {
            throw context.shortfall("this precision does not tell the nodes apart", 0);
        }
        JacobiRecurrence<S> scaled = of(context, measure, order);
        return new JacobiRecurrence<>(
                Lists.map(scaled.beta(), beta -> RuleContext.scaled(context, beta, shift)),
                Lists.map(scaled.gamma(), gamma -> RuleContext.scaled(context, gamma, 2 * shift)));
    }

    /** The sweep divides by the nodes' differences, so those that have rounded alike become one. */
    private static <S> DiscreteMeasure<S> distinct(RoundedContext<S> context, Nodes<S> ascending, long shift) {
        List<S> nodes = Views.map(ascending.points(), node -> context.wide.narrow(node, shift));
        IntStream.Builder firsts = IntStream.builder().add(0);
        S last = nodes.get(0);
        for (int j = 1; j < nodes.size(); j++) {
            S node = nodes.get(j);
            if (context.real.compare(node, last) > 0) {
                last = node;
                firsts.add(j);
            }
        }
        int[] starts = firsts.add(nodes.size()).build().toArray();
        if (starts.length > nodes.size()) {
            return new DiscreteMeasure<>(nodes, ascending.weights());
        }
        return new DiscreteMeasure<>(
                Views.of(starts.length - 1, i -> nodes.get(starts[i])),
                Views.of(
                        starts.length - 1,
                        i -> context.wide.sum(ascending.weights().subList(starts[i], starts[i + 1]))));
    }

    /** A small node keeps its relative accuracy only if it is added before the large ones. */
    private static <S> DiscreteMeasure<S> outwardFromZero(RoundedContext<S> context, DiscreteMeasure<S> ascending) {
        RealArithmetic<S> real = context.real;
        List<S> nodes = ascending.coordinates();
        int[] order = new int[nodes.size()];
        for (int low = 0, high = order.length - 1; low <= high; ) {
            boolean isLowFarther = real.compare(real.abs(nodes.get(low)), real.abs(nodes.get(high))) > 0;
            int place = high - low;
            order[place] = isLowFarther ? low++ : high--;
        }
        return new DiscreteMeasure<>(
                Views.of(order.length, i -> nodes.get(order[i])),
                Views.of(order.length, i -> ascending.masses().get(order[i])));
    }

    /** A backend may have tuned only the whole sweep. */
    private static <V> JacobiCoefficients<V> sweep(Kernels<V> kernels, List<V> nodes, List<V> weights, int order) {
        return order == nodes.size()
                ? kernels.lineSweep(nodes, weights)
                : kernels.leadingLineSweep(nodes, weights, order);
    }
}
