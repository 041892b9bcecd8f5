package org.wendroff.apfloat.internal;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * A binary float of fixed length that is overwritten, so that a loop allocates nothing: ± 0.d_0 d_1 … · 2^exponent, with a
 * fraction from about 1/2 up to 1. Each operation takes any registers of the same {@link Format}, this one among them, and
 * errs by at most 2^−bits of its result; a sum, of its larger term.
 *
 * <p>An operation adds up its result in columns, one for each limb and with no carries, and {@link #settle} makes limbs of those.
 */
final class Register {
    /** A leading column of this size shows the sign and the exponent of the whole, whatever the carries. */
    private static final long TELLING = 1 << 20;

    /** The bits by which columns move up at a time, after their leading ones have cancelled. The first stays within a limb. */
    private static final int LIFT = 28;

    private final int length;
    private final int width;
    private final long lastMask;
    private final long[] limbs;

    /** One more than there are limbs. */
    private final long[] columns;

    private int sign;
    private long exponent;

    /**
     * A precision, and how it is cut into limbs.
     *
     * @param width the bits of a limb, so few that a long holds a column of 4 (length + 1) limbs, and 32 times one
     * @param kept the bits of a result; two precisions must round differently even where they fill the same limbs
     */
    record Format(int length, int width, int kept) {
        /** The skipped columns of a quotient cost up to 2^5 units for each limb. */
        static Format of(int bits) {
            for (int length = 1; ; length++) {
                int lengthBits = Integer.SIZE - Integer.numberOfLeadingZeros(length);
                int width = Math.min(58, 61 - lengthBits);
                if (length * width >= bits + lengthBits + 6) {
                    return new Format(length, width, Math.max(bits + 3, (length - 1) * width));
                }
            }
        }

        Register zero() {
            return new Register(this);
        }

        Register of(LimbFloat value) {
            return zero().load(value);
        }
    }

    private Register(Format format) {
        this.length = format.length;
        this.width = format.width;
        this.lastMask = -1L << (length * width - format.kept);
        this.limbs = new long[length];
        this.columns = new long[length + 1];
    }

    int sign() {
        return sign;
    }

    /** The magnitude is below 2^exponent, and about half of that or more. It is very low for 0. */
    long exponent() {
        return sign == 0 ? Long.MIN_VALUE / 2 : exponent;
    }

    Register set(Register a) {
        System.arraycopy(a.limbs, 0, limbs, 0, length);
        sign = a.sign;
        exponent = a.exponent;
        return this;
    }

    Register negate() {
        sign = -sign;
        return this;
    }

    Register abs() {
        sign *= sign;
        return this;
    }

    /** Multiplies this by 2^power. */
    Register scale(int power) {
        exponent += power;
        return this;
    }

    Register add(Register a, Register b) {
        return sum(a, a.sign, b, b.sign);
    }

    Register subtract(Register a, Register b) {
        return sum(a, a.sign, b, -b.sign);
    }

    private Register sum(Register a, int aSign, Register b, int bSign) {
        boolean inOrder = a.exponent() >= b.exponent();
        Register large = inOrder ? a : b;
        Register small = inOrder ? b : a;
        int lead = inOrder ? aSign : bSign;
        long apart = large.exponent - small.exponent() + 1;
        if (small.sign == 0 || apart >= (long) length * width) {
            set(large);
            sign = lead;
            return this;
        }
        loadColumns(large, 1);
        addColumns(small, (long) aSign * bSign, (int) apart);
        return settle(lead, large.exponent + 1);
    }

    /** The columns become a's fraction over 2^shift, for a shift within a limb. */
    private void loadColumns(Register a, int shift) {
        long mask = (1L << width) - 1;
        long above = 0;
        for (int i = 0; i < length; i++) {
            long limb = a.limbs[i];
            columns[i] = (above | limb >> shift) & mask;
            above = limb << (width - shift);
        }
        columns[length] = 0;
    }

    /** Adds ± a's fraction over 2^shift. */
    private void addColumns(Register a, long factor, int shift) {
        int skipped = shift < width ? 0 : shift / width;
        int bits = shift - skipped * width;
        long mask = (1L << width) - 1;
        long above = 0;
        for (int i = skipped; i < length; i++) {
            long limb = a.limbs[i - skipped];
            columns[i] += factor * ((above | limb >> bits) & mask);
            above = limb << (width - bits);
        }
    }

    Register multiply(Register a, Register b) {
        if (a.sign == 0 || b.sign == 0) {
            sign = 0;
            return this;
        }
        productColumns(a.limbs, b.limbs, columns, width);
        return settle(a.sign * b.sign, a.exponent + b.exponent);
    }

    /**
     * As x_i y_j + x_j y_i = (x_i − x_j)(y_j − y_i) + x_i y_i + x_j y_j, one product serves two terms, and the x_i y_i are a running
     * sum. A column of products is kept as its low 64 bits and as a sum of upper parts, which together give it exactly.
     */
    private static void productColumns(long[] x, long[] y, long[] columns, int width) {
        int lift = Long.SIZE - 1 - width;
        long diagonalLow = 0;
        long diagonalHigh = 0;
        long rest = 0;
        for (int k = 0; k < x.length; k++) {
            diagonalLow += x[k] * y[k];
            diagonalHigh += Math.multiplyHigh(x[k], y[k] << lift);
            long low = diagonalLow;
            long high = diagonalHigh;
            for (int i = 0; i < (k + 1) >> 1; i++) {
                int j = k - i;
                long first = x[i] - x[j];
                long second = y[j] - y[i];
                low += first * second;
                high += Math.multiplyHigh(first, second << lift);
            }
            columns[k] = rest + 2 * high;
            rest = low - (high << (width + 1));
        }
        columns[x.length] = rest;
    }

    /** Long division of a/4 with signed digits. Each is within 1.5 of the true one, and the next absorbs its error. */
    Register divide(Register a, Register b) {
        if (b.sign == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (a.sign == 0) {
            sign = 0;
            return this;
        }
        loadColumns(a, 2);
        long[] y = b.limbs;
        long inverse = b.inverse();
        int lift = Long.SIZE - 1 - width;
        for (int k = 0; k < length; k++) {
            long sixteenths = (columns[k] << 4) + (columns[k + 1] >> (width - 4));
            long digit = (Math.multiplyHigh(sixteenths, inverse) + 1) >> 1;
            long rest = 0;
            for (int j = 0; j < length - k; j++) {
                long high = Math.multiplyHigh(digit, y[j] << lift);
                columns[k + j] -= rest + 2 * high;
                rest = digit * y[j] - (high << (width + 1));
            }
            columns[length] -= rest;
            columns[k + 1] += columns[k] << width;
            columns[k] = digit;
        }
        columns[length] = 0;
        return settle(a.sign * b.sign, a.exponent - b.exponent + 2);
    }

    /** 2^61 over the fraction: a quotient of doubles, and one Newton step in integers. */
    private long inverse() {
        long leading = limbs[0] << (62 - width) | (length == 1 ? 0 : limbs[1] >> (2 * width - 62));
        double unit = 1.0 / (double) leading;
        long guess = (long) (0x1p123 * unit);
        long miss = (((1L << 59) - Math.multiplyHigh(guess, leading)) << 32) - ((guess * leading) >>> 32);
        return guess + Math.round((double) miss * 0x1p32 * unit);
    }

    /** This becomes ± the columns · 2^power. They must come to less than 1 in size. */
    private Register settle(int outerSign, long power) {
        long top = columns[0] + (columns[1] >> width);
        if (Math.abs(top) < TELLING) {
            return settleCancelled(outerSign, power);
        }
        long flip = Long.signum(top);
        int shift = Math.max(0, Long.numberOfLeadingZeros(Math.abs(top) + 2) - (Long.SIZE - width));
        long mask = (1L << width) - 1;
        long carry = flip * columns[length];
        for (int i = length - 1; i >= 0; i--) {
            long below = (carry & mask) >> (width - shift);
            carry = flip * columns[i] + (carry >> width);
            limbs[i] = (carry << shift | below) & mask;
        }
        limbs[length - 1] &= lastMask;
        sign = outerSign * (int) flip;
        exponent = power - shift;
        return this;
    }

    private Register settleCancelled(int outerSign, long power) {
        long staying = (1L << (width - LIFT)) - 1;
        for (long lifted = LIFT; ; lifted += LIFT) {
            long any = 0;
            for (int i = 0; i <= length; i++) {
                columns[i] = ((i == 0 ? columns[i] : columns[i] & staying) << LIFT)
                        + (i < length ? columns[i + 1] >> (width - LIFT) : 0);
                any |= columns[i];
            }
            if (any == 0) {
                sign = 0;
                return this;
            }
            if (Math.abs(columns[0] + (columns[1] >> width)) >= TELLING) {
                return settle(outerSign, power - lifted);
            }
        }
    }

    private Register load(LimbFloat value) {
        if (value.sign == 0) {
            return this;
        }
        Arrays.setAll(columns, i -> bits(value::limb, LimbFloat.LIMB_BITS, value.top - (i + 1L) * width, width));
        return settle(value.sign, value.top);
    }

    LimbFloat value() {
        if (sign == 0) {
            return LimbFloat.ZERO;
        }
        long bottom = exponent - (long) length * width;
        long top = exponent - width + Long.SIZE - Long.numberOfLeadingZeros(limbs[0]);
        long low = LimbFloat.placeOf(bottom);
        long[] cut = new long[(int) (LimbFloat.placeOf(top - 1) - low) + 1];
        LongUnaryOperator limb = place -> place >= 0 && place < length ? limbs[length - 1 - (int) place] : 0;
        Arrays.setAll(cut, i -> bits(limb, width, (low + i) * LimbFloat.LIMB_BITS - bottom, LimbFloat.LIMB_BITS));
        return new LimbFloat(sign, cut, cut.length, low);
    }

    /** So many bits from that of 2^from upwards, of the number Σ limb(place) · 2^(width · place). */
    private static long bits(LongUnaryOperator limb, int width, long from, int count) {
        long place = Math.floorDiv(from, (long) width);
        int taken = (int) ((place + 1) * width - from);
        long bits = limb.applyAsLong(place) >> (width - taken);
        for (; taken < count; taken += width) {
            bits |= limb.applyAsLong(++place) << taken;
        }
        return bits & ((1L << count) - 1);
    }
}
