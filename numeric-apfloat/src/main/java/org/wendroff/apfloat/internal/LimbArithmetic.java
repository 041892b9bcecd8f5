package org.wendroff.apfloat.internal;

import static org.wendroff.apfloat.internal.LimbFloat.LIMB_BITS;
import static org.wendroff.apfloat.internal.LimbFloat.LIMB_MASK;
import static org.wendroff.apfloat.internal.LimbFloat.RADIX;
import static org.wendroff.apfloat.internal.LimbFloat.ZERO;
import static org.wendroff.apfloat.internal.LimbFloat.placeOf;

import java.math.BigInteger;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Rational;

/**
 * The four operations on {@link LimbFloat}s of any length, each to within a relative 2^−bits; for a sum, relative to its
 * larger term. Products and quotients skip the columns that cannot reach the result, and so cost about the same.
 */
final class LimbArithmetic implements OrderedField<LimbFloat> {
    /** A column of this many rows, each below 3 · 2^50, still fits a long. */
    static final int MAX_BITS = 2700 * LIMB_BITS;

    /** Both factors are shifted so, and the high word of their product is then its upper limb. */
    private static final int ALIGNMENT = (Long.SIZE - LIMB_BITS) / 2;

    final int bits;

    /** The bits of a result. The extra ones absorb the skipped columns, which cost two units for each row. */
    private final int kept;

    LimbArithmetic(int bits) {
        if (bits > MAX_BITS) {
            throw new IllegalArgumentException("the columns of " + bits + " bits would overflow");
        }
        this.bits = bits;
        this.kept = bits + 2 + Integer.SIZE - Integer.numberOfLeadingZeros(bits / LIMB_BITS + 3);
    }

    @Override
    public LimbFloat add(LimbFloat a, LimbFloat b) {
        return sum(a, b, b.sign);
    }

    @Override
    public LimbFloat subtract(LimbFloat a, LimbFloat b) {
        return sum(a, b, -b.sign);
    }

    /** a + sign · |b|. */
    private LimbFloat sum(LimbFloat a, LimbFloat b, int sign) {
        if (a.sign == 0 || sign == 0) {
            return sign == 0 ? a : new LimbFloat(sign, b.limbs, b.size, b.low);
        }
        long top = Math.max(a.top, b.top);
        long low = Math.max(Math.min(a.low, b.low), placeOf(top - kept - 1));
        long[] columns = new long[(int) (placeOf(top) - low) + 1];
        // With the longer term taken as positive, the columns seldom need negating.
        int lead = a.top >= b.top ? a.sign : sign;
        int first = a.sign * lead;
        int second = sign * lead;
        for (int i = 0; i < columns.length; i++) {
            columns[i] = first * a.limb(low + i) + second * b.limb(low + i);
        }
        return carried(lead, columns, low);
    }

    @Override
    public LimbFloat multiply(LimbFloat a, LimbFloat b) {
        if (a.sign == 0 || b.sign == 0) {
            return ZERO;
        }
        long low = Math.max(a.low + b.low, placeOf(a.top + b.top - kept - 1));
        int skipped = (int) (low - a.low - b.low);
        long[] columns = new long[a.size + b.size - skipped];
        for (int i = Math.max(0, skipped - b.size); i < a.size; i++) {
            addRow(columns, i - skipped, a.limbs[i], b);
        }
        return carried(a.sign * b.sign, columns, low);
    }

    /**
     * Long division with signed digits. Each is estimated in doubles and never corrected: the next one absorbs its error,
     * and the remainder stays within twice the divisor.
     */
    @Override
    public LimbFloat divide(LimbFloat a, LimbFloat b) {
        if (b.sign == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (a.sign == 0) {
            return ZERO;
        }
        long low = placeOf(a.top - b.top - kept);
        long[] digits = new long[(int) (placeOf(a.top - b.top + 1) - low) + 1];
        // Digit j times the divisor's leading limb falls on column j + 1 of the remainder.
        long[] rest = new long[digits.length + 2];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = a.limb(low + b.high() - 1 + i);
        }
        double inverse = 1 / b.leading();
        for (int j = digits.length - 1; j >= 0; j--) {
            long upper = rest[j + 2] + (rest[j + 1] >> LIMB_BITS);
            digits[j] = (long) Math.rint((upper * RADIX + ((rest[j + 1] & LIMB_MASK) + rest[j] / RADIX)) * inverse);
            addRow(rest, j + 2 - b.size, -digits[j], b);
            rest[j + 1] += rest[j + 2] << LIMB_BITS;
        }
        return carried(a.sign * b.sign, digits, low);
    }

    /** Adds factor · |b| from the column {@code offset} up, without carries. What falls below column 0 is skipped. */
    private static void addRow(long[] columns, int offset, long factor, LimbFloat b) {
        long[] limbs = b.limbs;
        int from = Math.max(0, -offset);
        long upper = from == 0 ? 0 : upperLimb(factor, limbs[from - 1]);
        for (int i = from; i < b.size; i++) {
            columns[offset + i] += upper + ((factor * limbs[i]) & LIMB_MASK);
            upper = upperLimb(factor, limbs[i]);
        }
        columns[offset + b.size] += upper;
    }

    /** ⌊a b / 2^50⌋. */
    static long upperLimb(long a, long b) {
        return Math.multiplyHigh(a << ALIGNMENT, b << ALIGNMENT);
    }

    /** The number whose limbs are these columns once their carries are passed up. The array becomes its own. */
    private LimbFloat carried(int sign, long[] columns, long low) {
        long carry = 0;
        for (int i = 0; i < columns.length; i++) {
            carry += columns[i];
            columns[i] = carry & LIMB_MASK;
            carry >>= LIMB_BITS;
        }
        if (carry < 0) {
            return carried(-sign, negated(columns), low);
        }
        int size = columns.length;
        while (columns[size - 1] == 0) {
            if (--size == 0) {
                return ZERO;
            }
        }
        // Digits are confirmed at two precisions, which must round differently even where they fill the same limbs.
        int excess = size * LIMB_BITS + Long.SIZE - LIMB_BITS - Long.numberOfLeadingZeros(columns[size - 1]) - kept;
        columns[0] &= -1L << Math.max(0, Math.min(excess, LIMB_BITS));
        return new LimbFloat(sign, columns, size, low);
    }

    /** The radix's complement: the magnitude of a sum that borrowed past its last limb. */
    private static long[] negated(long[] limbs) {
        for (int i = 0; i < limbs.length; i++) {
            limbs[i] ^= LIMB_MASK;
        }
        limbs[0]++;
        return limbs;
    }

    /** a · 2^power. */
    LimbFloat scale(LimbFloat a, long power) {
        return multiply(LimbFloat.powerOfTwo(power), a);
    }

    /** base^exponent, which errs by up to that many roundings. */
    LimbFloat power(long base, long exponent) {
        if (exponent == 0) {
            return one();
        }
        LimbFloat half = power(base, exponent / 2);
        LimbFloat square = multiply(half, half);
        return exponent % 2 == 0 ? square : multiply(from(base), square);
    }

    @Override
    public LimbFloat negate(LimbFloat a) {
        return new LimbFloat(-a.sign, a.limbs, a.size, a.low);
    }

    @Override
    public int signum(LimbFloat a) {
        return a.sign;
    }

    @Override
    public double toDouble(LimbFloat a) {
        return a.toDouble(0);
    }

    @Override
    public LimbFloat from(long value) {
        return value >= -LIMB_MASK && value <= LIMB_MASK ? LimbFloat.of(value) : from(BigInteger.valueOf(value));
    }

    @Override
    public LimbFloat from(Rational value) {
        return divide(from(value.numerator()), from(value.denominator()));
    }

    /** Only its leading limbs count. */
    private LimbFloat from(BigInteger value) {
        int skipped = Math.max(0, (value.bitLength() - kept) / LIMB_BITS - 1);
        BigInteger leading = value.abs().shiftRight(skipped * LIMB_BITS);
        long[] limbs = new long[leading.bitLength() / LIMB_BITS + 1];
        for (int i = 0; i < limbs.length; i++) {
            limbs[i] = leading.shiftRight(i * LIMB_BITS).longValue() & LIMB_MASK;
        }
        return carried(value.signum(), limbs, skipped);
    }

    @Override
    public Rational toRational(LimbFloat a) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = a.size - 1; i >= 0; i--) {
            sum = sum.shiftLeft(LIMB_BITS).add(BigInteger.valueOf(a.sign * a.limbs[i]));
        }
        return Rational.of(sum, BigInteger.ONE).scale(Math.toIntExact(a.low * LIMB_BITS));
    }

    @Override
    public String format(LimbFloat a) {
        return toRational(a).toString();
    }
}
