package org.wendroff.apfloat.internal;

import org.apfloat.Apfloat;

/** Takes decimals of so many digits to binary and back, fifteen digits at a time. A round trip changes none of them. */
final class LimbConversion {
    /** Up to here limbs are quicker than Apfloat, whose products take O(n log n) time. */
    static final int MAX_DIGITS = 30_000;

    private static final int CHUNK_DIGITS = 15;
    private static final long CHUNK = 1_000_000_000_000_000L;

    /** Binary arithmetic that tells all such decimals apart. */
    final LimbArithmetic binary;

    /** One limb more, for the powers of ten. */
    private final LimbArithmetic wide;

    private final int digits;

    LimbConversion(int digits) {
        this.digits = digits;
        this.binary = new LimbArithmetic((int) Math.ceil(digits * ApfloatArithmetic.BITS_PER_DIGIT) + 2);
        this.wide = new LimbArithmetic(binary.bits + LimbFloat.LIMB_BITS);
    }

    LimbFloat toBinary(Apfloat value) {
        if (value.signum() == 0) {
            return LimbFloat.ZERO;
        }
        Numeral numeral = Numeral.of(value);
        String text = numeral.digits();
        long[] limbs = new long[text.length() / CHUNK_DIGITS + 1];
        int size = 0;
        for (int end = (text.length() - 1) % CHUNK_DIGITS + 1; end <= text.length(); end += CHUNK_DIGITS) {
            limbs[size] = shiftIn(limbs, size, Long.parseLong(text, Math.max(0, end - CHUNK_DIGITS), end, 10));
            size += limbs[size] == 0 ? 0 : 1;
        }
        var integer = new LimbFloat(value.signum(), limbs, size, 0);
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

    /** The nearest decimal. */
    Apfloat toDecimal(LimbFloat value) {
        if (value.sign == 0) {
            return Apfloat.ZERO;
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
        String decimal = (value.sign < 0 ? "-0." : "0.") + rounded(text) + "e" + scale;
        return ApfloatArithmetic.cancellably(() -> new Apfloat(decimal, digits, 10));
    }

    /** The text to its last significant digit, rounded half up. Its leading zero stops the carry. */
    private String rounded(StringBuilder text) {
        int end = digits + (text.charAt(1) == '0' ? 2 : 1);
        if (text.charAt(end) >= '5') {
            int i = end - 1;
            for (; text.charAt(i) == '9'; i--) {
                text.setCharAt(i, '0');
            }
            text.setCharAt(i, (char) (text.charAt(i) + 1));
        }
        return text.substring(0, end);
    }

    private LimbFloat timesPowerOfTen(LimbArithmetic arithmetic, LimbFloat value, long exponent) {
        LimbFloat power = wide.power(10, Math.abs(exponent));
        return exponent < 0 ? arithmetic.divide(value, power) : arithmetic.multiply(value, power);
    }
}
