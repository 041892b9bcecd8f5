package org.wendroff.doubles.internal;

/** The processor's multiply-add. Where there is none, {@link Math#fma} takes a thousand times as long, so two steps stand in. */
final class Fused {
    private static final long MARKED_NAN = 0x7ff8_0000_0000_0001L;

    /** A processor hands a NaN's bits on, and the JDK's substitute does not. */
    static final boolean IS_IN_HARDWARE =
            Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(MARKED_NAN), 1, 1)) == MARKED_NAN;

    private Fused() {}

    /** a b + c, rounded once or twice. */
    static double fma(double a, double b, double c) {
        return IS_IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }
}
