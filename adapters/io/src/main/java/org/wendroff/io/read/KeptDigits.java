package org.wendroff.io.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** The digits that a reader keeps of the fractions that it computes, which grow longer with each step. */
public record KeptDigits(int count) {
    /** Enough for doubles. */
    static final KeptDigits USUAL = forResultsOf(17);

    private static final KeptDigits ALL = new KeptDigits(Integer.MAX_VALUE);
    private static final int ON_THE_CIRCLE_BITS = 1 << 12;
    private static final Pattern DIGITS = Pattern.compile("(?:[^:]++:)?(\\d++)");

    /** Returns what suits the text of a precision. A backend that names no digits may be exact, and gets them all. */
    public static KeptDigits forPrecision(Optional<String> precision) {
        String text = precision.orElse("double").strip();
        Matcher digits = DIGITS.matcher(text);
        if (digits.matches()) {
            return forResultsOf((int) Math.min(Double.parseDouble(digits.group(1)), Limits.digits()));
        }
        return text.equalsIgnoreCase("double") ? USUAL : ALL;
    }

    private static KeptDigits forResultsOf(int digits) {
        return new KeptDigits(2 * digits + 20);
    }

    KeptDigits atLeast(int digits) {
        return new KeptDigits(Math.max(count, digits));
    }

    KeptDigits doubled() {
        return new KeptDigits((int) Math.min(2L * count, ALL.count));
    }

    long bits() {
        return 3L * count;
    }

    /** A point of the unit disc in fractions, with these digits of each part and, if it is not on the circle, of 1 − |z|². */
    Complex<Rational> approximate(Complex<Real> point) {
        if (point.re() instanceof Rational re && point.im() instanceof Rational im) {
            return new Complex<>(re, im);
        }
        if (equals(ALL)) {
            throw new InvalidInputException(
                    "it is irrational, and a matrix is read in fractions; give --precision a number of digits");
        }
        for (int spare = Long.SIZE; ; spare *= 4) {
            int bits = (int) bits() + spare;
            Complex<Rational> z = point.map(part -> part.approximate(bits));
            Rational rest = Rational.ONE.subtract(z.re().multiply(z.re())).subtract(z.im().multiply(z.im()));
            if ((rest.signum() != 0 && -rest.exponent() < spare - 4) || spare >= ON_THE_CIRCLE_BITS) {
                return z;
            }
        }
    }

    /** The value itself if it is no longer than these digits make it, and else rounded to them. */
    Rational shorten(Rational value) {
        return value.denominator().bitLength() <= bits() ? value : Rational.of(value.toDecimal(count));
    }
}
