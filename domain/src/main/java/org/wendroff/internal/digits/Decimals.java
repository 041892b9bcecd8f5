package org.wendroff.internal.digits;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntToLongFunction;

/** Elementary functions of decimals, each to a few units in the last place, and the one way to print a decimal. */
public final class Decimals {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal SMALL = new BigDecimal("0.01");
    private static volatile BigInteger knownPiBits = BigInteger.valueOf(3);

    private Decimals() {}

    /** Plain notation from 1e-5 up to 1e21 and scientific beyond, without trailing zeros. */
    public static String format(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        String digits = value.unscaledValue().abs().toString();
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        return format(value.signum() < 0, digits.substring(0, end), (long) digits.length() - value.scale() - 1);
    }

    /** The number d.ddd × 10^exponent with these digits. */
    public static String format(boolean negative, String digits, long exponent) {
        String sign = negative ? "-" : "";
        if (exponent < -5 || exponent > 20) {
            return sign + digits.charAt(0) + (digits.length() > 1 ? "." + digits.substring(1) : "") + "e" + exponent;
        }
        int point = (int) exponent + 1;
        if (point <= 0) {
            return sign + "0." + "0".repeat(-point) + digits;
        }
        return point >= digits.length()
                ? sign + digits + "0".repeat(point - digits.length())
                : sign + digits.substring(0, point) + "." + digits.substring(point);
    }

    public static BigDecimal pi(MathContext context) {
        int digits = context.getPrecision() + 2;
        int places = digits * 10 / 3;
        return new BigDecimal(
                        piInBits(places).multiply(Integers.powerOfTen(digits)).shiftRight(places), digits)
                .round(context);
    }

    /** π · 2^places, to within a unit. The longest value so far is remembered. */
    public static BigInteger piInBits(int places) {
        BigInteger known = knownPiBits;
        if (known.bitLength() < places + 64) {
            int more = places + places / 16 + 256;
            // π = 426880 √10005 / sum, and each term adds 47 bits.
            Chudnovsky series = Chudnovsky.terms(0, more / 47 + 2);
            int excess = Math.max(0, series.sum.bitLength() - more - 64);
            known = Integers.sqrt(
                            BigInteger.valueOf(426_880L * 426_880 * 10_005).shiftLeft(2 * more))
                    .multiply(series.denominator.shiftRight(excess))
                    .divide(series.sum.shiftRight(excess));
            knownPiBits = known;
        }
        return known.shiftRight(known.bitLength() - 2 - places);
    }

    /**
     * A run of terms of Σ (−1)^k (6k)! (13591409 + 545140134 k) / ((3k)! k!³ 640320^3k), by binary splitting. Over the
     * denominator stand the run's sum and the factor that it passes on to later terms.
     */
    private record Chudnovsky(BigInteger factor, BigInteger sum, BigInteger denominator) {
        private static final BigInteger CUBE_OVER_24 = BigInteger.valueOf(640_320L * 640_320 * 640_320 / 24);

        static Chudnovsky terms(long from, long to) {
            if (to - from == 1) {
                BigInteger factor =
                        BigInteger.valueOf(-(6 * from + 1) * (6 * from + 5)).multiply(BigInteger.valueOf(2 * from + 1));
                BigInteger denominator = BigInteger.valueOf(to).pow(3).multiply(CUBE_OVER_24);
                BigInteger weight = BigInteger.valueOf(13_591_409 + 545_140_134 * from);
                return new Chudnovsky(factor, weight.multiply(denominator), denominator);
            }
            Chudnovsky head = terms(from, (from + to) / 2);
            Chudnovsky tail = terms((from + to) / 2, to);
            return new Chudnovsky(
                    head.factor.multiply(tail.factor),
                    head.sum.multiply(tail.denominator).add(head.factor.multiply(tail.sum)),
                    head.denominator.multiply(tail.denominator));
        }
    }

    /** The square root of a value that is not negative. */
    public static BigDecimal sqrt(BigDecimal value, MathContext context) {
        if (value.signum() <= 0) {
            return value.sqrt(context);
        }
        int places = context.getPrecision() + 3 - (value.precision() - value.scale()) / 2;
        return new BigDecimal(Integers.sqrt(value.scaleByPowerOfTen(2 * places).toBigInteger()), places).round(context);
    }

    /** The angle of (x, y), in (−π, π]. */
    public static BigDecimal atan2(BigDecimal y, BigDecimal x, MathContext context) {
        MathContext wide = widen(context, 6);
        if (x.signum() < 0) {
            BigDecimal halfTurn = y.signum() < 0 ? pi(wide).negate() : pi(wide);
            return halfTurn.subtract(atan2(y, x.negate(), wide), context);
        }
        if (y.signum() == 0) {
            return BigDecimal.ZERO;
        }
        // Adding its length to a vector's first part halves its angle.
        BigDecimal run = x;
        int halvings = 0;
        for (; y.abs().compareTo(run.multiply(SMALL)) > 0; halvings++) {
            run = run.add(sqrt(run.pow(2, wide).add(y.pow(2, wide), wide), wide), wide);
        }
        BigDecimal t = y.divide(run, wide);
        return oddSeries(t, t.pow(2, wide).negate(), wide).multiply(TWO.pow(halvings), context);
    }

    /** The logarithm of a positive value: square roots bring it near 1, where log x = 2 artanh((x − 1)/(x + 1)). */
    public static BigDecimal log(BigDecimal value, MathContext context) {
        MathContext wide = widen(context, 8);
        BigDecimal x = value;
        int halvings = 0;
        for (; x.subtract(BigDecimal.ONE, wide).abs().compareTo(SMALL) > 0; halvings++) {
            x = sqrt(x, wide);
        }
        BigDecimal t = x.subtract(BigDecimal.ONE).divide(x.add(BigDecimal.ONE), wide);
        return oddSeries(t, t.pow(2, wide), wide).multiply(TWO.pow(halvings + 1), context);
    }

    /** Σ t · square^k / (2k + 1). */
    private static BigDecimal oddSeries(BigDecimal t, BigDecimal square, MathContext context) {
        BigDecimal sum = t;
        BigDecimal power = t.multiply(square, context);
        for (long k = 3; matters(power, sum, context); k += 2) {
            sum = sum.add(power.divide(BigDecimal.valueOf(k), context), context);
            power = power.multiply(square, context);
        }
        return sum;
    }

    public static BigDecimal exp(BigDecimal value, MathContext context) {
        int halvings = value.toBigInteger().bitLength() + 6;
        MathContext wide = widen(context, halvings / 3 + 5);
        BigDecimal x = value.divide(TWO.pow(halvings), wide);
        BigDecimal power = taylor(BigDecimal.ONE, x, k -> k, wide);
        for (int i = 0; i < halvings; i++) {
            power = power.pow(2, wide);
        }
        return power.round(context);
    }

    /** The sine of an angle of a few turns at most. */
    public static BigDecimal sin(BigDecimal angle, MathContext context) {
        MathContext wide = widen(context, 10);
        return taylor(angle, angle.pow(2, wide).negate(), k -> 2L * k * (2 * k + 1), wide)
                .round(context);
    }

    /** The cosine of an angle of a few turns at most. */
    public static BigDecimal cos(BigDecimal angle, MathContext context) {
        MathContext wide = widen(context, 10);
        return taylor(BigDecimal.ONE, angle.pow(2, wide).negate(), k -> 2L * k * (2 * k - 1), wide)
                .round(context);
    }

    /** The series whose term k is the one before times factor / divisor(k). */
    private static BigDecimal taylor(
            BigDecimal first, BigDecimal factor, IntToLongFunction divisor, MathContext context) {
        BigDecimal sum = first;
        BigDecimal term = first;
        for (int k = 1; matters(term, first, context); k++) {
            term = term.multiply(factor).divide(BigDecimal.valueOf(divisor.applyAsLong(k)), context);
            sum = sum.add(term, context);
        }
        return sum;
    }

    private static boolean matters(BigDecimal term, BigDecimal sum, MathContext context) {
        return term.signum() != 0
                && term.precision() - term.scale() > sum.precision() - sum.scale() - context.getPrecision();
    }

    private static MathContext widen(MathContext context, int digits) {
        return new MathContext(context.getPrecision() + digits, RoundingMode.HALF_EVEN);
    }
}
