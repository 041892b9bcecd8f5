package org.wendroff.internal.route;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.spectrum.Band;
import org.wendroff.spectrum.Cone;
import org.wendroff.value.Scalar;
import org.wendroff.value.Symbol;

/**
 * An estimate, from measured times, of how large a member's closed forms grow.
 *
 * @param squaredTerms the square of their number of terms
 */
public record ClosedFormSize(int n, int symbols, double squaredTerms) {

    /** The terms have a degree of up to about n in the symbols of each band, and of each shared point. */
    public static ClosedFormSize ofParameters(Cone cone, List<Scalar> t, int degree) {
        int n = t.size();
        int[] counts = Stream.concat(
                        cone.bands().stream(), cone.shared().stream().map(j -> new Band(j, j + 1)))
                .mapToInt(band -> symbols(t.subList(band.start(), band.end())))
                .toArray();
        double terms = Arrays.stream(counts)
                .mapToDouble(s -> binomial(n * degree + 2, s))
                .reduce(1, (a, b) -> a * b);
        return new ClosedFormSize(
                n,
                symbols(t),
                fieldCost(degree, symbols(t))
                        * terms
                        * terms
                        * Math.pow(2, Arrays.stream(counts).max().orElseThrow() - 1.0));
    }

    /** The terms have a degree of up to about n in all the symbols together. */
    public static ClosedFormSize ofCoefficients(int n, List<? extends Scalar> coefficients, int degree) {
        int symbols = symbols(coefficients);
        return new ClosedFormSize(
                n, symbols, 10 * fieldCost(degree, symbols) * Math.pow(binomial(n * degree + symbols, symbols), 2));
    }

    /** A product in a number field is degree² products, whose coefficients are so many times longer. */
    private static double fieldCost(int degree, int symbols) {
        return symbols == 0 ? 1 : Math.pow(degree, 3);
    }

    private static int symbols(List<? extends Scalar> values) {
        return (int) values.stream().filter(Symbol.class::isInstance).distinct().count();
    }

    private static double binomial(int top, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToDouble(i -> (top - count + i) / (double) i)
                .reduce(1, (a, b) -> a * b);
    }
}
