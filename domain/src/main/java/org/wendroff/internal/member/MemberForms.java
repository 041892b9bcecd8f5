package org.wendroff.internal.member;

import java.util.List;
import java.util.function.Supplier;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.geometry.Split;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Scaled;

/** One member in its three forms, each computed when first needed. Weights are in the paper's scale. */
public record MemberForms<T>(
        Supplier<List<Scaled<T>>> weights, Supplier<List<Scaled<T>>> parameters, Supplier<FreePoints<T>> freePoints) {

    /** The forms that are made, or refused, only once one of them is asked for. */
    public static <T> MemberForms<T> later(Supplier<MemberForms<T>> source) {
        Supplier<MemberForms<T>> forms = new Lazy<>(source);
        return new MemberForms<>(
                () -> forms.get().weights().get(),
                () -> forms.get().parameters().get(),
                () -> forms.get().freePoints().get());
    }

    /** The member's matrix by the stable way: from its head and its tail, where a leading spectrum splits it. */
    public <M extends Recurrence<T>> M split(RoundedBuilder<T, M> builder) {
        Chart<T> chart = builder.chart();
        M matrix =
                chart.spectra.m() == 0 ? builder.sweep(weights.get()) : builder.join(Split.at(chart, freePoints.get()));
        matrix.requireConnected(chart.context);
        return matrix;
    }

    /**
     * The same member, with its weights summed over all circuits, as in the paper. A circuit's coefficient is the product
     * of its nodes' parameters, and a shared point's unit vector takes its weight.
     */
    public MemberForms<T> summedOverCircuits(Conversions<T> conversions) {
        Chart<T> chart = conversions.chart;
        List<Scaled<T>> t = parameters.get();
        int bandCircuits = chart.spectra.cone.circuitCount().intValueExact()
                - chart.spectra.cone.shared().size();
        List<Scaled<T>> sum = new CircuitWeights<>(chart)
                .sum((index, circuit) -> index < bandCircuits
                        ? chart.wide.product(Lists.map(circuit.support(), t::get))
                        : conversions.factoredWeight(circuit.support().get(0), t));
        return new MemberForms<>(() -> sum, parameters, freePoints);
    }
}
