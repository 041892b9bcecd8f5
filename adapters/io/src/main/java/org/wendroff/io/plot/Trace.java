package org.wendroff.io.plot;

import java.util.List;
import java.util.stream.Stream;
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
 */
public record Trace(
        String name,
        String quantity,
        String index,
        int first,
        List<Double> values,
        List<Double> logarithms,
        double leastSpan) {
    /** Returns the curves that a plot of this solution has; none if it holds a symbol. */
    public static List<Trace> ofCoefficients(Solution<?> solution) {
        return Curve.of(solution).stream().map(Trace::of).toList();
    }

    /** Returns the curve of weights that sum to 1. */
    public static Trace ofWeights(Values<?> weights) {
        List<Rational> values = Coordinates.of(weights);
        return of("Weights", "w_{j}", "j", 1, values, 1e-3 / values.size());
    }

    private static Trace of(Curve curve) {
        return of(
                curve.name().replace(",", ""),
                curve.quantity().replace("$", ""),
                curve.index().symbol().replace("$", ""),
                curve.index().first(),
                curve.values(),
                curve.leastSpan().doubleValue());
    }

    private static Trace of(
            String name, String quantity, String index, int first, List<Rational> values, double leastSpan) {
        Stream<Rational> positive =
                values.stream().allMatch(value -> value.signum() > 0) ? values.stream() : Stream.of();
        return new Trace(
                name,
                quantity,
                index,
                first,
                values.stream().map(Rational::doubleValue).toList(),
                positive.map(Scale.Logarithmic::log10).toList(),
                leastSpan);
    }
}
