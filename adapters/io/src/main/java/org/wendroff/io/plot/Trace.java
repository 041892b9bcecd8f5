package org.wendroff.io.plot;

import java.util.List;
import org.wendroff.result.Solution;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;

/**
 * A curve of a solution in doubles, for a page that draws it.
 *
 * @param quantity its symbol, with a subscript as in {@code β_{k}}
 * @param first the index of the first value
 * @param logarithms those of the values to the base 10, which no range limits; none unless all values are positive
 * @param leastSpan differences far below this are rounding errors
 * @param model the values that a fit started from, if any
 * @param low with {@code high}, the range of one standard deviation, if the data has a tolerance
 */
public record Trace(
        String name,
        String quantity,
        String index,
        int first,
        List<Double> values,
        List<Double> logarithms,
        double leastSpan,
        List<Double> model,
        List<Double> low,
        List<Double> high) {
    /** Returns the curves that a plot of this solution has; none if it holds a symbol. */
    public static List<Trace> ofCoefficients(Solution<?> solution) {
        return Evidence.withCurvesOf(solution).stream().map(Trace::of).toList();
    }

    /** Returns the curve of weights that sum to 1. */
    public static Trace ofWeights(Values<?> weights) {
        List<Rational> values = Coordinates.of(weights);
        Rational leastSpan = Rational.of(1, 1000L * values.size());
        return of(Bundle.of(new Curve("Weights", "w_{j}", new Curve.Index("j", 1, 0), values, leastSpan)));
    }

    private static Trace of(Bundle bundle) {
        Curve curve = bundle.first();
        boolean isCertain = bundle.low().equals(bundle.high());
        return new Trace(
                curve.name().replace(",", ""),
                curve.quantity().replace("$", ""),
                curve.index().symbol().replace("$", ""),
                curve.index().first(),
                doubles(curve.values()),
                logarithms(curve.values()),
                curve.leastSpan().doubleValue(),
                doubles(bundle.model()),
                isCertain ? List.of() : doubles(bundle.low()),
                isCertain ? List.of() : doubles(bundle.high()));
    }

    private static List<Double> doubles(List<Rational> values) {
        return values.stream().map(Rational::doubleValue).toList();
    }

    private static List<Double> logarithms(List<Rational> values) {
        return values.stream().allMatch(value -> value.signum() > 0)
                ? values.stream().map(Scale.Logarithmic::log10).toList()
                : List.of();
    }
}
