package org.wendroff.doubles.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** The shortest decimal that reads back as a double. Before Java 19, {@link Double#toString} may give a longer one. */
final class ShortestDecimal {
    /** No two decimals of so many digits round to the same normal double. */
    private static final int UNIQUE_DIGITS = 15;

    /** A power of two has its nearer neighbour below, so a decimal above may read back where the nearest does not. */
    private static final List<RoundingMode> ROUNDINGS = List.of(RoundingMode.HALF_EVEN, RoundingMode.UP);

    private ShortestDecimal() {}

    /** Of several that are as short, the nearest. It may end in zeros. */
    static BigDecimal of(double finite) {
        var exact = new BigDecimal(finite);
        for (int digits = Math.abs(finite) < Double.MIN_NORMAL ? 1 : UNIQUE_DIGITS; ; digits++) {
            for (RoundingMode rounding : ROUNDINGS) {
                BigDecimal decimal = exact.round(new MathContext(digits, rounding));
                if (decimal.doubleValue() == finite) {
                    return decimal;
                }
            }
        }
    }
}
