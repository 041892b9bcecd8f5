package org.wendroff.internal.member;

import java.util.List;
import java.util.function.Supplier;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.number.Lazy;
import org.wendroff.value.Scaled;

/** One member in its three forms, each computed when first needed. Weights are in the paper's scale. */
public record MemberForms<T>(
        Supplier<List<Scaled<T>>> weights, Supplier<List<Scaled<T>>> parameters, Supplier<FreePoints<T>> coordinates) {

    public static <T> MemberForms<T> ofParameters(Chart<T> chart, List<Scaled<T>> t) {
        return of(chart, () -> t, new Lazy<>(() -> new Conversions<>(chart).coordinatesOfParameters(t)));
    }

    public static <T> MemberForms<T> ofCoordinates(Chart<T> chart, FreePoints<T> at) {
        return of(chart, new Lazy<>(() -> new Conversions<>(chart).parameters(at)), () -> at);
    }

    private static <T> MemberForms<T> of(Chart<T> chart, Supplier<List<Scaled<T>>> t, Supplier<FreePoints<T>> at) {
        var conversions = new Conversions<>(chart);
        boolean byProducts = chart.context.rounds() && chart.layout.m() > 0;
        return new MemberForms<>(
                new Lazy<>(() ->
                        byProducts ? conversions.weights(at.get(), t.get()) : conversions.factoredWeights(t.get())),
                t,
                at);
    }

    /** The weights are trusted to lie in the cone. With no leading spectrum they are their own parameters. */
    public static <T> MemberForms<T> ofWeights(Chart<T> chart, List<Scaled<T>> weights) {
        if (chart.layout.m() == 0) {
            return ofParameters(chart, weights);
        }
        var conversions = new Conversions<>(chart);
        Supplier<FreePoints<T>> at = new Lazy<>(() -> conversions.coordinatesOfWeights(weights));
        return new MemberForms<>(
                () -> weights,
                new Lazy<>(() -> chart.context.rounds()
                        ? conversions.parameters(at.get())
                        : conversions.exactParameters(weights)),
                at);
    }

    /** The same member, with its weights found another way. */
    MemberForms<T> withWeights(List<Scaled<T>> found) {
        return new MemberForms<>(() -> found, parameters, coordinates);
    }
}
