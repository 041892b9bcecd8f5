package org.wendroff.apfloat.internal;

import java.util.function.LongUnaryOperator;
import org.wendroff.value.Rational;

/**
 * Elementary functions to so many bits, in about 2√bits products each. The argument is shrunk, a Taylor series is summed,
 * and a multiple-angle formula undoes the shrinking. An inverse is found by an iteration that triples its bits.
 */
record LimbFunctions(int bits) {
    private static final int GUARD_BITS = 40;

    /** What a start in doubles is trusted to give. */
    private static final int START_BITS = 30;

    private static final LimbFloat ONE = LimbFloat.of(1);

    /** For an angle of a few turns at most, by sin 3x = (3 − 4 sin² x) sin x. */
    LimbFloat sin(LimbFloat angle) {
        long triplings = Math.max(0, Math.round(Math.sqrt(bits) / 2.5 + angle.top / 1.6));
        var ar = new LimbArithmetic(bits + GUARD_BITS);
        LimbFloat x = ar.divide(angle, ar.power(3, triplings));
        LimbFloat sine = series(ar, x, ar.negate(ar.multiply(x, x)), k -> 2 * k * (2 * k + 1));
        for (int i = 0; i < triplings; i++) {
            sine = ar.multiply(sine, ar.subtract(ar.from(3), ar.scale(ar.multiply(sine, sine), 2)));
        }
        return sine;
    }

    /** 1 − 2 sin²(x/2). */
    LimbFloat cos(LimbFloat angle) {
        var ar = new LimbArithmetic(bits + GUARD_BITS);
        LimbFloat sine = sin(ar.scale(angle, -1));
        return ar.subtract(ONE, ar.scale(ar.multiply(sine, sine), 1));
    }

    /** Each squaring doubles the error, and so needs a guard bit. */
    LimbFloat exp(LimbFloat x) {
        int squarings = (int) Math.max(0, (long) Math.sqrt(bits) + x.top);
        var ar = new LimbArithmetic(bits + GUARD_BITS + squarings);
        LimbFloat power = series(ar, ONE, ar.scale(x, -squarings), k -> k);
        for (int i = 0; i < squarings; i++) {
            power = ar.multiply(power, power);
        }
        return power;
    }

    /** Turned back by a guess, the point has a slope that is the guess's error, to third order. */
    LimbFloat atan2(LimbFloat y, LimbFloat x) {
        var ar = new LimbArithmetic(bits + GUARD_BITS);
        if (bits <= START_BITS) {
            long top = ar.max(ar.abs(y), ar.abs(x)).top;
            return ar.from(Rational.of(Math.atan2(y.toDouble(top), x.toDouble(top))));
        }
        LimbFloat guess = coarser().atan2(y, x);
        LimbFloat cos = cos(guess);
        LimbFloat sin = sin(guess);
        LimbFloat across = ar.subtract(ar.multiply(y, cos), ar.multiply(x, sin));
        return ar.add(guess, ar.divide(across, ar.add(ar.multiply(x, cos), ar.multiply(y, sin))));
    }

    /** By Halley's iteration. Near x = 1 the error is absolute. */
    LimbFloat log(LimbFloat x) {
        var ar = new LimbArithmetic(bits + GUARD_BITS);
        if (bits <= START_BITS) {
            return ar.from(Rational.of(Math.log(x.toDouble(x.top - 1)) + (x.top - 1) * Math.log(2)));
        }
        LimbFloat guess = coarser().log(x);
        LimbFloat power = exp(guess);
        return ar.add(guess, ar.scale(ar.divide(ar.subtract(x, power), ar.add(x, power)), 1));
    }

    /** By Heron's iteration, which doubles the bits, for x > 0. */
    LimbFloat sqrt(LimbFloat x) {
        var ar = new LimbArithmetic(bits + GUARD_BITS);
        if (bits <= START_BITS) {
            long half = x.top >> 1;
            return ar.scale(LimbFloat.of((long) (0x1p48 * Math.sqrt(x.toDouble(2 * half)))), half - 48);
        }
        LimbFloat guess = new LimbFunctions(bits / 2 + 4).sqrt(x);
        return ar.scale(ar.add(guess, ar.divide(x, guess)), -1);
    }

    private LimbFunctions coarser() {
        return new LimbFunctions(bits / 3 + 4);
    }

    /** The series whose term k is the one before times factor / divisor(k). Later terms are smaller, and need fewer bits. */
    private static LimbFloat series(LimbArithmetic ar, LimbFloat first, LimbFloat factor, LongUnaryOperator divisor) {
        LimbFloat sum = first;
        LimbFloat term = first;
        for (long k = 1; term.sign != 0 && first.top - term.top < ar.bits; k++) {
            var rough = new LimbArithmetic((int) (ar.bits - (first.top - term.top)));
            term = rough.divide(rough.multiply(term, factor), rough.from(divisor.applyAsLong(k)));
            sum = ar.add(sum, term);
        }
        return sum;
    }
}
