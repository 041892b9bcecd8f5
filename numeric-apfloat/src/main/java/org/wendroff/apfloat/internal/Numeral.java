package org.wendroff.apfloat.internal;

import java.math.BigInteger;
import org.apfloat.Apfloat;
import org.wendroff.value.Rational;

/**
 * The number ±0.digits · radix^scale, with no zeros at either end of its digits unless it is 0. Text is the quick way into and out
 * of an Apfloat: its own conversions to binary are many times slower.
 */
record Numeral(boolean negative, String digits, int radix, long scale) {
    static final Numeral ZERO = new Numeral(false, "0", 10, 1);

    /** The digits that a value has, up to its precision. */
    static Numeral of(Apfloat value) {
        if (value.signum() == 0) {
            return ZERO;
        }
        if (value instanceof BinaryDecimal held) {
            return held.numeral();
        }
        return ApfloatArithmetic.cancellably(() -> {
            // The text is ±d.ddd, and then an exponent unless that is 0.
            String text = value.toString(false);
            int first = value.signum() < 0 ? 1 : 0;
            int end = value.scale() == 1 ? text.length() : text.lastIndexOf('e');
            String digits = text.charAt(first) + text.substring(Math.min(first + 2, end), end);
            return new Numeral(value.signum() < 0, digits, value.radix(), value.scale());
        });
    }

    /** The decimal ±0.text · 10^scale, which is not 0. */
    static Numeral trimmed(boolean negative, CharSequence text, long scale) {
        int start = 0;
        int end = text.length();
        while (text.charAt(start) == '0') {
            start++;
        }
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return new Numeral(negative, text.subSequence(start, end).toString(), 10, scale - start);
    }

    /** The nearest decimal of so many digits; of two, the even one. */
    Numeral rounded(int count) {
        if (digits.length() <= count) {
            return this;
        }
        // A leading zero stops the carry.
        var text = new StringBuilder("0").append(digits, 0, count);
        boolean isTie = digits.length() == count + 1 && digits.charAt(count) == '5';
        if (isTie ? (text.charAt(count) - '0') % 2 == 1 : digits.charAt(count) >= '5') {
            int i = count;
            for (; text.charAt(i) == '9'; i--) {
                text.setCharAt(i, '0');
            }
            text.setCharAt(i, (char) (text.charAt(i) + 1));
        }
        return trimmed(negative, text, scale + 1);
    }

    Rational toRational() {
        var integer = new BigInteger(negative ? "-" + digits : digits, radix);
        int places = Math.toIntExact(digits.length() - scale);
        BigInteger power = BigInteger.valueOf(radix).pow(Math.abs(places));
        return places > 0 ? Rational.of(integer, power) : Rational.of(integer.multiply(power), BigInteger.ONE);
    }

    Apfloat toApfloat(int precision) {
        return digits.equals(ZERO.digits)
                ? Apfloat.ZERO
                : ApfloatArithmetic.cancellably(() -> new Apfloat(toString(), precision, radix));
    }

    @Override
    public String toString() {
        return (negative ? "-0." : "0.") + digits + "e" + scale;
    }
}
