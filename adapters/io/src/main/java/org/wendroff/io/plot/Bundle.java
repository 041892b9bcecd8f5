package org.wendroff.io.plot;

import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.value.Rational;

/**
 * The same curve of any number of solutions: the first few in full, and the range of all.
 *
 * @param shown the curves that are drawn, never none
 * @param low the least value at each index
 * @param high the greatest
 */
record Bundle(List<Curve> shown, List<Rational> low, List<Rational> high) {
    /** Short curves are drawn up to this number; of long ones, the first alone. */
    private static final int SHOWN = 20;

    static Bundle of(Curve curve) {
        return new Bundle(List.of(curve), curve.values(), curve.values());
    }

    Bundle plus(Curve curve) {
        boolean room = shown.size() < SHOWN && low.size() <= CurvePanel.DOTTED;
        return new Bundle(
                room ? Stream.concat(shown.stream(), Stream.of(curve)).toList() : shown,
                pairwise(low, curve.values(), BinaryOperator.minBy(Comparator.naturalOrder())),
                pairwise(high, curve.values(), BinaryOperator.maxBy(Comparator.naturalOrder())));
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
        return Scale.of(Stream.concat(low.stream(), high.stream()).toList(), first().leastSpan());
    }
}
