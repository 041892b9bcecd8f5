package org.wendroff.internal.geometry.circle;

import java.util.List;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.DiscreteMeasure;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.rule.Nodes;
import org.wendroff.internal.rule.Views;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;

/** The sweep, cut off after the first coefficients. Those depend on no later ones, so K of them take O(nK) time. */
final class LeadingCircleSweep {
    private LeadingCircleSweep() {}

    /** The boundary is 1, unless the matrix is the measure's whole. */
    static <S> CmvRecurrence<S> of(RoundedContext<S> context, Nodes<S> measure, int order) {
        ExtendedRangeArithmetic<S> wide = context.wide;
        List<Complex<S>> points = points(context, measure);
        S tiny = context.tiny();
        return new DiscreteMeasure<>(Views.map(measure.points(), wide::narrow), measure.weights())
                .sweep(
                        context,
                        masses -> CmvRecurrence.of(sweep(context.kernels, points, masses, tiny, order)
                                .map(wide::of)),
                        kernels -> CmvRecurrence.of(sweep(
                                kernels,
                                Views.map(points, z -> z.map(wide::of)),
                                measure.weights(),
                                wide.of(tiny),
                                order)));
    }

    static <S> List<Complex<S>> points(RoundedContext<S> context, Nodes<S> measure) {
        return Views.map(measure.points(), angle -> Complexes.polar(context.real, context.wide.narrow(angle)));
    }

    private static <V> VerblunskyCoefficients<V> sweep(
            Kernels<V> kernels, List<Complex<V>> nodes, List<V> weights, V tiny, int order) {
        if (order == nodes.size()) {
            return kernels.circleSweep(nodes, weights, tiny);
        }
        VerblunskyCoefficients<V> block = kernels.leadingCircleSweep(nodes, weights, tiny, order);
        OrderedField<V> field = kernels.arithmetic();
        return new VerblunskyCoefficients<>(
                block.alpha(), block.rhoSquared(), new Complex<>(field.one(), field.zero()));
    }
}
