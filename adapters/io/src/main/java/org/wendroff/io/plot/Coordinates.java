package org.wendroff.io.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;

/** Values as a plot places them. */
final class Coordinates {
    private static final int BITS = 128;

    private Coordinates() {}

    /** Each value itself, or a close fraction if it is irrational; an {@link ArithmeticException} if one holds a symbol. */
    static List<Rational> of(Values<?> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.approximate(i, BITS))
                .toList();
    }
}
