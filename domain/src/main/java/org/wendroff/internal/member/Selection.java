package org.wendroff.internal.member;

import java.util.List;
import java.util.function.Supplier;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Scaled;

/** One member in its three forms, each computed when first needed. Weights are in the paper's scale. */
public record Selection<T>(
        Supplier<List<Scaled<T>>> weights, Supplier<List<Scaled<T>>> parameters, Supplier<Coordinates<T>> coordinates) {

    public static <T> Selection<T> ofParameters(Chart<T> chart, List<Scaled<T>> t) {
        return of(chart, () -> t, new Lazy<>(() -> new Conversions<>(chart).coordinatesOfParameters(t)));
    }

    public static <T> Selection<T> ofCoordinates(Chart<T> chart, Coordinates<T> at) {
        return of(chart, new Lazy<>(() -> new Conversions<>(chart).parameters(at)), () -> at);
    }

    private static <T> Selection<T> of(Chart<T> chart, Supplier<List<Scaled<T>>> t, Supplier<Coordinates<T>> at) {
        var conversions = new Conversions<>(chart);
        boolean byProducts = chart.bench.rounds() && chart.layout.m() > 0;
        return new Selection<>(
                new Lazy<>(() ->
                        byProducts ? conversions.weights(at.get(), t.get()) : conversions.factoredWeights(t.get())),
                t,
                at);
    }

    /** The weights are trusted to lie in the cone. With no leading spectrum they are their own parameters. */
    public static <T> Selection<T> ofWeights(Chart<T> chart, List<Scaled<T>> weights) {
        if (chart.layout.m() == 0) {
            return ofParameters(chart, weights);
        }
        var conversions = new Conversions<>(chart);
        Supplier<Coordinates<T>> at = new Lazy<>(() -> conversions.coordinatesOfWeights(weights));
        return new Selection<>(
                () -> weights,
                new Lazy<>(() ->
                        chart.bench.rounds() ? conversions.parameters(at.get()) : conversions.exactParameters(weights)),
                at);
    }

    /** The same member, with its weights found another way. */
    Selection<T> withWeights(List<Scaled<T>> found) {
        return new Selection<>(() -> found, parameters, coordinates);
    }
}
