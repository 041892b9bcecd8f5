package org.wendroff.apfloat.internal;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * A binary float of fixed length that is overwritten, so that a loop allocates nothing: ± 0.d_0 d_1 … · 2^exponent, with a
 * fraction from about 1/2 up to 1. Each operation takes any registers of the same {@link Format}, this one among them, and
 * errs by at most 2^−bits of its result; a sum, of its larger term.
 *
 * <p>An operation sets the sign and the exponent, and adds up the fraction in columns, one for each limb and with no carries.
 * Then {@link #settle} makes limbs of those.
 */
sealed class Register permits ShortRegister {
    /** A leading column of this size shows the sign and the exponent of the whole, whatever the carries. */
    private static final long TELLING = 1 << 20;

    /** The bits by which columns move up at a time, after their leading ones have cancelled. The first stays within a limb. */
    private static final int LIFT = 28;

    final long[] limbs;
    final long[] masks;

    private final int length;
    private final int width;

    /** One more than there are limbs. */
    private final long[] columns;

    private int sign;
    private long exponent;

    /** A precision, and how it is cut into limbs. */
    static final class Format {
        /** The bits of a result. Two precisions must round differently even where they fill the same limbs. */
        final int kept;

        /** The bits of a limb, so few that a long holds a column of 4 (length + 1) limbs, and 32 times one. */
        private final int width;

        /** The bits that each limb keeps. */
        private final long[] masks;

        private Format(int length, int width, int kept) {
            this.kept = kept;
            this.width = width;
            this.masks = new long[length];
            Arrays.setAll(masks, i -> (1L << width) - (1L << Math.min(width, Math.max(0, (i + 1) * width - kept))));
        }

        /** The skipped columns of a quotient cost up to 2^5 units for each limb. */
        static Format of(int bits) {
            for (int length = ShortRegister.LENGTH; ; length++) {
                int lengthBits = Integer.SIZE - Integer.numberOfLeadingZeros(length);
                int width = Math.min(ShortRegister.WIDTH, 61 - lengthBits);
                if (length * width >= bits + lengthBits + 6) {
                    return new Format(length, width, bits + 3);
                }
            }
        }

        Register zero() {
            return masks.length == ShortRegister.LENGTH ? new ShortRegister(this) : new Register(this);
        }

        Register of(LimbFloat value) {
            return zero().load(value);
        }
    }

    Register(Format format) {
        this.masks = format.masks;
        this.length = masks.length;
        this.width = format.width;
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
        return a.exponent() >= b.exponent() ? sum(a, a.sign, b, b.sign) : sum(b, b.sign, a, a.sign);
    }

    Register subtract(Register a, Register b) {
        return a.exponent() >= b.exponent() ? sum(a, a.sign, b, -b.sign) : sum(b, -b.sign, a, a.sign);
    }

    private Register sum(Register large, int largeSign, Register small, int smallSign) {
        long apart = large.exponent - small.exponent + 1;
        if (smallSign == 0 || apart >= (long) length * width) {
            return set(large).begin(largeSign, exponent);
        }
        return begin(largeSign, large.exponent + 1)
                .sum(large.limbs, small.limbs, (long) largeSign * smallSign, (int) apart);
    }

    private Register begin(int outerSign, long power) {
        sign = outerSign;
        exponent = power;
        return this;
    }

    /** The fraction becomes x/2 ± y/2^shift. */
    Register sum(long[] x, long[] y, long factor, int shift) {
        loadColumns(x, 1);
        addColumns(y, factor, shift);
        return settle(columns);
    }

    /** The columns become x/2^shift, for a shift within a limb. */
    private void loadColumns(long[] x, int shift) {
        long mask = (1L << width) - 1;
        long above = 0;
        for (int i = 0; i < length; i++) {
            long limb = x[i];
            columns[i] = (above | limb >> shift) & mask;
            above = limb << (width - shift);
        }
        columns[length] = 0;
    }

    /** Adds ± x/2^shift. */
    private void addColumns(long[] x, long factor, int shift) {
        int skipped = shift < width ? 0 : shift / width;
        int bits = shift - skipped * width;
        long mask = (1L << width) - 1;
        long above = 0;
        for (int i = skipped; i < length; i++) {
            long limb = x[i - skipped];
            columns[i] += factor * ((above | limb >> bits) & mask);
            above = limb << (width - bits);
        }
    }

    Register multiply(Register a, Register b) {
        begin(a.sign * b.sign, a.exponent + b.exponent);
        return sign == 0 ? this : product(a.limbs, b.limbs);
    }

    Register product(long[] x, long[] y) {
        productColumns(x, y, columns, width);
        return settle(columns);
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

    Register divide(Register a, Register b) {
        if (b.sign == 0) {
            throw new ArithmeticException("division by zero");
        }
        begin(a.sign * b.sign, a.exponent - b.exponent + 2);
        return sign == 0 ? this : quotient(a.limbs, b.limbs, b.inverse());
    }

    /** Long division of x/4 with signed digits. Each is within 1.5 of the true one, and the next absorbs its error. */
    Register quotient(long[] x, long[] y, long inverse) {
        loadColumns(x, 2);
        int lift = Long.SIZE - 1 - width;
        for (int k = 0; k < length; k++) {
            long digit = digit(columns[k], columns[k + 1], inverse, width);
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
        return settle(columns);
    }

    /** The digit of a quotient, from the first two columns of the remainder. */
    static long digit(long first, long second, long inverse, int width) {
        long sixteenths = (first << 4) + (second >> (width - 4));
        return (Math.multiplyHigh(sixteenths, inverse) + 1) >> 1;
    }

    /** 2^61 over the fraction: a quotient of doubles, and one Newton step in integers. */
    private long inverse() {
        long leading = limbs[0] << (62 - width) | limbs[1] >> (2 * width - 62);
        double unit = 1.0 / (double) leading;
        long guess = (long) (0x1p123 * unit);
        long miss = (((1L << 59) - Math.multiplyHigh(guess, leading)) << 32) - ((guess * leading) >>> 32);
        return guess + Math.round((double) miss * 0x1p32 * unit);
    }

    /** The fraction becomes these columns, which must come to less than 1 in size. */
    final Register settle(long[] sums) {
        long top = sums[0] + (sums[1] >> width);
        if (Math.abs(top) < TELLING) {
            return settleCancelled(sums);
        }
        long flip = Long.signum(top);
        int shift = Math.max(0, Long.numberOfLeadingZeros(Math.abs(top) + 2) - (Long.SIZE - width));
        long mask = (1L << width) - 1;
        long carry = flip * sums[length];
        for (int i = length - 1; i >= 0; i--) {
            long below = (carry & mask) >> (width - shift);
            carry = flip * sums[i] + (carry >> width);
            limbs[i] = (carry << shift | below) & masks[i];
        }
        return adjust(flip, shift);
    }

    /** Makes up for a fraction that was multiplied by ± 2^shift. */
    final Register adjust(long flip, int shift) {
        return begin(sign * (int) flip, exponent - shift);
    }

    private Register settleCancelled(long[] sums) {
        long staying = (1L << (width - LIFT)) - 1;
        while (Math.abs(sums[0] + (sums[1] >> width)) < TELLING) {
            long any = 0;
            for (int i = 0; i <= length; i++) {
                sums[i] = ((i == 0 ? sums[i] : sums[i] & staying) << LIFT)
                        + (i < length ? sums[i + 1] >> (width - LIFT) : 0);
                any |= sums[i];
            }
            if (any == 0) {
                return begin(0, 0);
            }
            exponent -= LIFT;
        }
        return settle(sums);
    }

    private Register load(LimbFloat value) {
        if (value.sign == 0) {
            return this;
        }
        Arrays.setAll(columns, i -> bits(value::limb, LimbFloat.LIMB_BITS, value.top - (i + 1L) * width, width));
        return begin(value.sign, value.top).settle(columns);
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
