package org.wendroff.io.plot;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.value.Rational;

/**
 * The same curve of any number of solutions: the first few in full, and the range of all. For one solution, the range is its uncertainty.
 *
 * @param shown the curves that are drawn, never none
 * @param low the least value at each index
 * @param high the greatest
 * @param model the values that a fit started from, if any
 */
record Bundle(List<Curve> shown, List<Rational> low, List<Rational> high, List<Rational> model) {
    /** Short curves are drawn up to this number; of long ones, the first alone. */
    private static final int SHOWN = 20;

    static Bundle of(Curve curve) {
        return new Bundle(List.of(curve), curve.values(), curve.values(), List.of());
    }

    Bundle besideModel(List<Rational> values) {
        return new Bundle(shown, low, high, values);
    }

    /**
     * The range of one standard deviation about the one curve. That of a positive value is one of its logarithm, and is
     * cut off at a factor of 100.
     */
    Bundle within(List<BigDecimal> deviations, boolean arePositive) {
        IntFunction<List<Rational>> side = sign -> IntStream.range(0, deviations.size())
                .mapToObj(i -> {
                    Rational value = first().values().get(i);
                    Rational deviation = Rational.of(deviations.get(i));
                    return arePositive
                            ? value.multiply(Rational.of(Math.exp(sign
                                    * Math.min(
                                            Math.log(100),
                                            deviation.divide(value).doubleValue()))))
                            : value.add(deviation.multiply(Rational.of(sign)));
                })
                .toList();
        return new Bundle(shown, side.apply(-1), side.apply(1), model);
    }

    Bundle plus(Curve curve) {
        boolean room = shown.size() < SHOWN && low.size() <= CurvePanel.DOTTED;
        return new Bundle(
                room ? Stream.concat(shown.stream(), Stream.of(curve)).toList() : shown,
                pairwise(low, curve.values(), BinaryOperator.minBy(Comparator.naturalOrder())),
                pairwise(high, curve.values(), BinaryOperator.maxBy(Comparator.naturalOrder())),
                model);
    }

    private static List<Rational> pairwise(List<Rational> a, List<Rational> b, BinaryOperator<Rational> pick) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> pick.apply(a.get(i), b.get(i)))
                .toList();
    }

    Curve first() {
        return shown.get(0);
    }

    Scale scale() {
        return Scale.of(Stream.of(low, high, model).flatMap(List::stream).toList(), first().leastSpan());
    }
}
