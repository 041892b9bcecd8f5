package org.wendroff.apfloat.internal;

import org.apfloat.Apfloat;

/** Takes decimals of so many digits to binary and back, fifteen digits at a time. A round trip changes none of them. */
final class LimbConversion {
    /** Up to here limbs are quicker than Apfloat, whose products take O(n log n) time. */
    static final int MAX_DIGITS = 30_000;

    private static final int CHUNK_DIGITS = 15;
    private static final long CHUNK = 1_000_000_000_000_000L;

    final int digits;

    /** Binary arithmetic that tells all such decimals apart. */
    final LimbArithmetic binary;

    /** One limb more, for the powers of ten. */
    private final LimbArithmetic wide;

    LimbConversion(int digits) {
        this.digits = digits;
        this.binary = new LimbArithmetic((int) Math.ceil(digits * ApfloatArithmetic.BITS_PER_DIGIT) + 2);
        this.wide = new LimbArithmetic(binary.bits + LimbFloat.LIMB_BITS);
    }

    LimbFloat toBinary(Apfloat value) {
        return value instanceof BinaryDecimal held ? held.binary(this) : toBinary(Numeral.of(value));
    }

    LimbFloat toBinary(Numeral numeral) {
        String text = numeral.digits();
        long[] limbs = new long[text.length() / CHUNK_DIGITS + 1];
        int size = 0;
        for (int end = (text.length() - 1) % CHUNK_DIGITS + 1; end <= text.length(); end += CHUNK_DIGITS) {
            limbs[size] = shiftIn(limbs, size, Long.parseLong(text, Math.max(0, end - CHUNK_DIGITS), end, 10));
            size += limbs[size] == 0 ? 0 : 1;
        }
        if (size == 0) {
            return LimbFloat.ZERO;
        }
        var integer = new LimbFloat(numeral.negative() ? -1 : 1, limbs, size, 0);
        return timesPowerOfTen(binary, integer, numeral.scale() - text.length());
    }

    /** The first so many limbs become 10^15 times themselves, plus a chunk. Returns what overflows them. */
    private static long shiftIn(long[] limbs, int size, long chunk) {
        long carry = chunk;
        for (int i = 0; i < size; i++) {
            long low = ((limbs[i] * CHUNK) & LimbFloat.LIMB_MASK) + carry;
            carry = LimbArithmetic.upperLimb(limbs[i], CHUNK) + (low >> LimbFloat.LIMB_BITS);
            limbs[i] = low & LimbFloat.LIMB_MASK;
        }
        return carry;
    }

    Apfloat toDecimal(LimbFloat value) {
        return toNumeral(value).toApfloat(digits);
    }

    /** The nearest decimal. */
    Numeral toNumeral(LimbFloat value) {
        if (value.sign == 0) {
            return Numeral.ZERO;
        }
        // Over this power of ten the magnitude has one or two zeros after its point.
        long scale = (long) Math.floor(value.top / ApfloatArithmetic.BITS_PER_DIGIT) + 2;
        LimbFloat fraction = timesPowerOfTen(wide, wide.abs(value), -scale);
        long[] limbs = new long[(int) -fraction.low];
        System.arraycopy(fraction.limbs, 0, limbs, 0, fraction.size);
        var text = new StringBuilder();
        while (text.length() < digits + 3) {
            text.append(Long.toString(CHUNK + shiftIn(limbs, limbs.length, 0)).substring(1));
        }
        return Numeral.trimmed(value.sign < 0, text, scale).rounded(digits);
    }

    private LimbFloat timesPowerOfTen(LimbArithmetic arithmetic, LimbFloat value, long exponent) {
        LimbFloat power = wide.power(10, Math.abs(exponent));
        return exponent < 0 ? arithmetic.divide(value, power) : arithmetic.multiply(value, power);
    }
}
