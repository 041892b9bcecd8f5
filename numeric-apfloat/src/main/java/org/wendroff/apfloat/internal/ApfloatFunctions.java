package org.wendroff.apfloat.internal;

import static org.wendroff.apfloat.internal.ApfloatArithmetic.cancellably;

import java.util.function.BiFunction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.FixedPrecisionApfloatHelper;

/**
 * Elementary functions to so many digits. Apfloat's own rest on the arithmetic-geometric mean, and take milliseconds at
 * any length, so shorter numbers go to series on limbs.
 *
 * @param seriesDigits the most digits that series serve
 */
record ApfloatFunctions(int digits, int seriesDigits) {
    private static final int GUARD_DIGITS = 10;

    /** Apfloat remembers its longest π. Rounding makes the result the same whatever was asked for before. */
    Apfloat pi() {
        return ApfloatArithmetic.round(cancellably(() -> ApfloatMath.pi((long) digits + GUARD_DIGITS, 10)), digits);
    }

    /** For a, b ≠ 0. Apfloat's own quotient takes Newton's iteration, and several times as long. */
    Apfloat divide(Apfloat a, Apfloat b) {
        return evaluate(
                a,
                0,
                (series, above) -> new LimbArithmetic(series.bits()).divide(above, secondArgument(b)),
                (apfloat, above) -> apfloat.divide(above, b));
    }

    /** For x > 0. */
    Apfloat sqrt(Apfloat x) {
        return evaluate(x, 0, LimbFunctions::sqrt, FixedPrecisionApfloatHelper::sqrt);
    }

    Apfloat sin(Apfloat angle) {
        return evaluate(angle, 0, LimbFunctions::sin, FixedPrecisionApfloatHelper::sin);
    }

    Apfloat cos(Apfloat angle) {
        return evaluate(angle, 0, LimbFunctions::cos, FixedPrecisionApfloatHelper::cos);
    }

    /** The digits before the argument's point are lost to the result. */
    Apfloat exp(Apfloat x) {
        return evaluate(x, cancellably(x::scale), LimbFunctions::exp, FixedPrecisionApfloatHelper::exp);
    }

    /** The digits that the argument shares with 1 are lost to the result. */
    Apfloat log(Apfloat x) {
        Apfloat excess = cancellably(() -> x.precision(Apfloat.INFINITE).subtract(Apfloat.ONE));
        return excess.signum() == 0
                ? Apfloat.ZERO
                : evaluate(x, -cancellably(excess::scale), LimbFunctions::log, FixedPrecisionApfloatHelper::log);
    }

    Apfloat atan2(Apfloat y, Apfloat x) {
        return evaluate(
                y,
                0,
                (series, rise) -> series.atan2(rise, secondArgument(x)),
                (apfloat, rise) -> apfloat.atan2(rise, x));
    }

    private LimbFloat secondArgument(Apfloat x) {
        return new LimbConversion(digits + GUARD_DIGITS).toBinary(x);
    }

    private Apfloat evaluate(
            Apfloat x,
            long lostDigits,
            BiFunction<LimbFunctions, LimbFloat, LimbFloat> onLimbs,
            BiFunction<FixedPrecisionApfloatHelper, Apfloat, Apfloat> inApfloat) {
        int working = Math.toIntExact(digits + GUARD_DIGITS + Math.max(0, lostDigits));
        if (working > seriesDigits) {
            return ApfloatArithmetic.round(
                    cancellably(() -> inApfloat.apply(new FixedPrecisionApfloatHelper(working), x)), digits);
        }
        var conversion = new LimbConversion(working);
        return new LimbConversion(digits)
                .toDecimal(onLimbs.apply(new LimbFunctions(conversion.binary.bits), conversion.toBinary(x)));
    }
}
