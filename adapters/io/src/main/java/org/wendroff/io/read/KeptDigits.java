package org.wendroff.io.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.value.Limits;
import org.wendroff.value.Rational;

/** The digits that a reader keeps of the fractions that it computes, which grow longer with each step. */
public record KeptDigits(int count) {
    /** Enough for doubles. */
    static final KeptDigits USUAL = forResultsOf(17);

    private static final KeptDigits ALL = new KeptDigits(Integer.MAX_VALUE);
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

    /** The value itself if it is no longer than these digits make it, and else rounded to them. */
    Rational shorten(Rational value) {
        return value.denominator().bitLength() <= bits() ? value : Rational.of(value.toDecimal(count));
    }
}
