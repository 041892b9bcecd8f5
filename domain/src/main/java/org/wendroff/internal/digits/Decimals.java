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
    private static volatile BigDecimal knownPi = BigDecimal.valueOf(3);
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

    /** The Gauss–Legendre iteration, remembered. */
    public static BigDecimal pi(MathContext context) {
        BigDecimal known = knownPi;
        if (known.precision() < context.getPrecision() + 10) {
            MathContext wide = widen(context, 30 + context.getPrecision() / 4);
            BigDecimal a = BigDecimal.ONE;
            BigDecimal b = sqrt(new BigDecimal("0.5"), wide);
            BigDecimal t = new BigDecimal("0.25");
            for (int step = 0; (1L << step) < 2L * wide.getPrecision(); step++) {
                BigDecimal mean = a.add(b).divide(TWO, wide);
                b = sqrt(a.multiply(b, wide), wide);
                t = t.subtract(a.subtract(mean).pow(2, wide).multiply(TWO.pow(step)), wide);
                a = mean;
            }
            known = a.pow(2, wide).divide(t, wide).round(widen(wide, -10));
            knownPi = known;
        }
        return known.round(context);
    }

    /** π · 2^places, to within a unit. */
    public static BigInteger piInBits(int places) {
        BigInteger known = knownPiBits;
        if (known.bitLength() < places + 64) {
            int more = places + places / 4 + 256;
            known = pi(new MathContext(more * 31 / 100 + 2))
                    .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(more)))
                    .toBigInteger();
            knownPiBits = known;
        }
        return known.shiftRight(known.bitLength() - 2 - places);
    }

    /** Newton's iteration at doubling precision, which is far quicker than {@link BigDecimal#sqrt}. */
    public static BigDecimal sqrt(BigDecimal value, MathContext context) {
        if (value.signum() <= 0) {
            return value.sqrt(context);
        }
        if (context.getPrecision() <= 14) {
            int half = (value.precision() - value.scale()) / 2;
            double root = Math.sqrt(value.round(MathContext.DECIMAL64)
                    .scaleByPowerOfTen(-2 * half)
                    .doubleValue());
            return BigDecimal.valueOf(root).scaleByPowerOfTen(half).round(context);
        }
        MathContext wide = widen(context, 2);
        BigDecimal root = sqrt(value, new MathContext(context.getPrecision() / 2 + 3));
        return root.add(value.divide(root, wide)).multiply(new BigDecimal("0.5"), context);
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
