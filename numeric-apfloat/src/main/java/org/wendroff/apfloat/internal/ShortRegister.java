package org.wendroff.apfloat.internal;

/**
 * A register of six limbs, which hold 100 digits. At such lengths it takes longer to start and end a loop than to run it, so
 * the loops are written out and the columns stay out of memory.
 */
final class ShortRegister extends Register {
    static final int LENGTH = 6;
    static final int WIDTH = 57;

    private static final long MASK = (1L << WIDTH) - 1;

    /** The columns that a product needs. The rest come to 44 units of the last, and six bits beyond those kept absorb that. */
    private final int reach;

    ShortRegister(Format format) {
        super(format);
        this.reach = (format.kept + 5) / WIDTH + 1;
    }

    @Override
    Register sum(long[] x, long[] y, long factor, int shift) {
        if (shift >= WIDTH) {
            return super.sum(x, y, factor, shift);
        }
        long c5 = lowered(x, 5, 1) + factor * lowered(y, 5, shift);
        long c4 = lowered(x, 4, 1) + factor * lowered(y, 4, shift);
        long c3 = lowered(x, 3, 1) + factor * lowered(y, 3, shift);
        long c2 = lowered(x, 2, 1) + factor * lowered(y, 2, shift);
        long c1 = lowered(x, 1, 1) + factor * lowered(y, 1, shift);
        return settle((x[0] >> 1) + factor * (y[0] >> shift), c1, c2, c3, c4, c5);
    }

    /** Limb i of a fraction over 2^shift. */
    private static long lowered(long[] x, int i, int shift) {
        return (x[i - 1] << (WIDTH - shift) | x[i] >> shift) & MASK;
    }

    /** A column takes its own products' upper limbs, and the lower limbs of those before. These are right modulo 2^64. */
    @Override
    Register product(long[] x, long[] y) {
        long h0 = upper(x[0], y[0]);
        long h1 = upper(x[0], y[1]) + upper(x[1], y[0]);
        long c1 = h1 - (h0 << WIDTH) + x[0] * y[0];
        long h2 = upper(x[0], y[2]) + upper(x[1], y[1]) + upper(x[2], y[0]);
        long c2 = h2 - (h1 << WIDTH) + x[0] * y[1] + x[1] * y[0];
        long h3 = upper(x[0], y[3]) + upper(x[1], y[2]) + upper(x[2], y[1]) + upper(x[3], y[0]);
        long c3 = h3 - (h2 << WIDTH) + x[0] * y[2] + x[1] * y[1] + x[2] * y[0];
        if (reach <= 4) {
            return settle(h0, c1, c2, c3, 0, 0);
        }
        long h4 = upper(x[0], y[4]) + upper(x[1], y[3]) + upper(x[2], y[2]) + upper(x[3], y[1]) + upper(x[4], y[0]);
        long c4 = h4 - (h3 << WIDTH) + x[0] * y[3] + x[1] * y[2] + x[2] * y[1] + x[3] * y[0];
        if (reach == 5) {
            return settle(h0, c1, c2, c3, c4, 0);
        }
        long h5 = upper(x[0], y[5]) + upper(x[1], y[4]) + upper(x[2], y[3]);
        h5 += upper(x[3], y[2]) + upper(x[4], y[1]) + upper(x[5], y[0]);
        long c5 = h5 - (h4 << WIDTH) + x[0] * y[4] + x[1] * y[3] + x[2] * y[2] + x[3] * y[1] + x[4] * y[0];
        return settle(h0, c1, c2, c3, c4, c5);
    }

    /** Each digit q leaves so little of its column r that this joins the next. */
    @Override
    Register quotient(long[] x, long[] y, long inverse) {
        long r0 = x[0] >> 2;
        long r1 = lowered(x, 1, 2);
        long q0 = digit(r0, r1, inverse, WIDTH);
        r1 += (r0 << WIDTH) - q0 * y[0] - upper(q0, y[1]);
        long r2 = lowered(x, 2, 2) - column(q0, y, 2);
        long q1 = digit(r1, r2, inverse, WIDTH);
        r2 += (r1 << WIDTH) - q1 * y[0] - upper(q1, y[1]);
        long r3 = lowered(x, 3, 2) - column(q0, y, 3) - column(q1, y, 2);
        long q2 = digit(r2, r3, inverse, WIDTH);
        r3 += (r2 << WIDTH) - q2 * y[0] - upper(q2, y[1]);
        long r4 = lowered(x, 4, 2) - column(q0, y, 4) - column(q1, y, 3) - column(q2, y, 2);
        long q3 = digit(r3, r4, inverse, WIDTH);
        r4 += (r3 << WIDTH) - q3 * y[0] - upper(q3, y[1]);
        long r5 = lowered(x, 5, 2) - column(q0, y, 5) - column(q1, y, 4) - column(q2, y, 3) - column(q3, y, 2);
        long q4 = digit(r4, r5, inverse, WIDTH);
        r5 += (r4 << WIDTH) - q4 * y[0] - upper(q4, y[1]);
        return settle(q0, q1, q2, q3, q4, digit(r5, 0, inverse, WIDTH));
    }

    /** Column i of a digit times a fraction. */
    private static long column(long digit, long[] y, int i) {
        return (digit * y[i - 1] & MASK) + upper(digit, y[i]);
    }

    /** ⌊a b / 2^57⌋. */
    private static long upper(long a, long b) {
        return Math.multiplyHigh(a << 3, b << 4);
    }

    /**
     * The columns are scaled before their carries pass. They have room for that: those of a product hold 11 limbs and move by
     * two bits at most, and only those of a difference, which hold one, move by more than three.
     */
    private Register settle(long c0, long c1, long c2, long c3, long c4, long c5) {
        long top = c0 + (c1 >> WIDTH);
        int shift = Long.numberOfLeadingZeros(Math.abs(top) + 2) - (Long.SIZE - WIDTH);
        if (shift < 0 || shift > 6) {
            return settle(new long[] {c0, c1, c2, c3, c4, c5, 0});
        }
        long flip = top >> 63 | 1;
        long factor = flip << shift;
        long carry = factor * c5;
        limbs[5] = carry & masks[5];
        carry = factor * c4 + (carry >> WIDTH);
        limbs[4] = carry & masks[4];
        carry = factor * c3 + (carry >> WIDTH);
        limbs[3] = carry & masks[3];
        carry = factor * c2 + (carry >> WIDTH);
        limbs[2] = carry & masks[2];
        carry = factor * c1 + (carry >> WIDTH);
        limbs[1] = carry & masks[1];
        limbs[0] = (factor * c0 + (carry >> WIDTH)) & masks[0];
        return adjust(flip, shift);
    }
}
