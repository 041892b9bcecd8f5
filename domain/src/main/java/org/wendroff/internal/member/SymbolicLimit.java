package org.wendroff.internal.member;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.spectrum.Band;
import org.wendroff.spectrum.Cone;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Scalar;
import org.wendroff.value.Symbol;

/**
 * Refuses closed forms that would not finish. The cost is in adding rational functions, so it goes with the square of
 * their number of terms. The estimates follow measured times, at about 2e-8 s a unit.
 */
final class SymbolicLimit {
    private static final double WORK = 2e9;
    private static final int ORDER = 60;

    private SymbolicLimit() {}

    /** The terms have a degree of up to about n in the symbols of each band, and of each shared point. */
    static void forParameters(NumericContext<?> context, Cone cone, List<Scalar> t) {
        if (applies(context)) {
            int n = t.size();
            int[] counts = Stream.concat(
                            cone.bands().stream(), cone.shared().stream().map(j -> new Band(j, j + 1)))
                    .mapToInt(band -> symbols(t.subList(band.start(), band.end())))
                    .toArray();
            double terms =
                    Arrays.stream(counts).mapToDouble(s -> binomial(n + 2, s)).reduce(1, (a, b) -> a * b);
            require(
                    n,
                    symbols(t),
                    terms * terms * Math.pow(2, Arrays.stream(counts).max().orElseThrow() - 1.0));
        }
    }

    /** The terms have a degree of up to about n in all the symbols together. */
    static void forCoefficients(NumericContext<?> context, int n, List<? extends Scalar> coefficients) {
        if (applies(context)) {
            int symbols = symbols(coefficients);
            require(n, symbols, 10 * Math.pow(binomial(n + symbols, symbols), 2));
        }
    }

    private static boolean applies(NumericContext<?> context) {
        return context.isSymbolic() && context.isLimited();
    }

    private static int symbols(List<? extends Scalar> values) {
        return (int) values.stream().filter(Symbol.class::isInstance).distinct().count();
    }

    private static double binomial(int top, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToDouble(i -> (top - count + i) / (double) i)
                .reduce(1, (a, b) -> a * b);
    }

    private static void require(int n, int symbols, double squaredTerms) {
        if (n > ORDER || Math.pow(n, 3) * squaredTerms > WORK) {
            throw new InvalidInputException(
                    "closed forms for %d nodes in %d symbols pass the limit of %d nodes and about a minute's work; "
                                    .formatted(n, symbols, ORDER)
                            + "give some of the symbols values, or lift the limit with --no-limits");
        }
    }
}
