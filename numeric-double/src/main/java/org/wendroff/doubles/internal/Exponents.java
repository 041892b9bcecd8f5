package org.wendroff.doubles.internal;

import org.wendroff.value.Scaled;

/** Moves powers of two out of doubles, which rounds nothing. */
final class Exponents {
    private Exponents() {}

    /** It is 0 or infinite beyond the normal numbers. */
    static double powerOfTwo(long power) {
        return Double.longBitsToDouble(Math.max(0, Math.min(power + 1023, 2047)) << 52);
    }

    /** The number value · 2^exponent, with a mantissa near 1. */
    static Scaled<Double> scaled(double value, long exponent) {
        int power = Math.min(Math.getExponent(value), Double.MAX_EXPONENT - 1);
        return value == 0 || !Double.isFinite(value)
                ? new Scaled<>(value, 0)
                : new Scaled<>(value * powerOfTwo(-power), exponent + power);
    }
}
