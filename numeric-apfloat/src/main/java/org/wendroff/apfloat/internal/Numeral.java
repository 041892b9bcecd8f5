package org.wendroff.apfloat.internal;

import java.math.BigInteger;
import org.apfloat.Apfloat;
import org.wendroff.value.Rational;

/**
 * The number ±0.digits · radix^scale. Text is the quick way into and out of an Apfloat: its own conversions to binary
 * are many times slower.
 */
record Numeral(boolean negative, String digits, int radix, long scale) {
    /** The digits that a value other than 0 has, up to its precision and without zeros at either end. */
    static Numeral of(Apfloat value) {
        return ApfloatArithmetic.cancellably(() -> {
            // The text is ±d.ddd, and then an exponent unless that is 0.
            String text = value.toString(false);
            int first = value.signum() < 0 ? 1 : 0;
            int end = value.scale() == 1 ? text.length() : text.lastIndexOf('e');
            String digits = text.charAt(first) + text.substring(Math.min(first + 2, end), end);
            return new Numeral(value.signum() < 0, digits, value.radix(), value.scale());
        });
    }

    Rational toRational() {
        var integer = new BigInteger(negative ? "-" + digits : digits, radix);
        int places = Math.toIntExact(digits.length() - scale);
        BigInteger power = BigInteger.valueOf(radix).pow(Math.abs(places));
        return places > 0 ? Rational.of(integer, power) : Rational.of(integer.multiply(power), BigInteger.ONE);
    }
}
