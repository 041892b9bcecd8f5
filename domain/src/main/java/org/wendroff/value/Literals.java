package org.wendroff.value;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The grammar of exact literals. */
final class Literals {
    private static final String DECIMAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?";
    private static final Pattern LITERAL = Pattern.compile(
            "([+-])?(" + DECIMAL + ")?(?:\\*?(pi))?(?:/(" + DECIMAL + ")(?:\\*(pi))?)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern NOT_FINITE = Pattern.compile("[+-]?(nan|inf|infinity)", Pattern.CASE_INSENSITIVE);
    private static final int QUOTED_LENGTH = 40;

    private Literals() {}

    static Real parse(String text) {
        if (text.length() > Limits.literalLength()) {
            throw new InvalidInputException(
                    quote(text) + " is longer than the limit of " + Limits.literalLength() + " characters");
        }
        if (isPlainDecimal(text)) {
            return Rational.of(new BigDecimal(text));
        }
        Matcher parts = LITERAL.matcher(text.strip());
        if (!parts.matches() || !wellFormed(parts)) {
            boolean notFinite = NOT_FINITE.matcher(text.strip()).matches();
            throw new InvalidInputException(quote(text) + (notFinite ? " is not a finite number" : " is not a number"));
        }
        Rational value = parts.group(2) == null ? Rational.ONE : unsigned(parts.group(2));
        if (parts.group(4) != null) {
            Rational divisor = unsigned(parts.group(4));
            if (divisor.signum() == 0) {
                throw new InvalidInputException(quote(text) + " divides by zero");
            }
            value = value.divide(divisor);
        }
        Rational signed = "-".equals(parts.group(1)) ? value.negate() : value;
        return parts.group(3) == null && parts.group(5) == null ? signed : Real.piTimes(signed);
    }

    /** Most literals are digits with at most a sign, a point and a short exponent, and need no pattern. */
    private static boolean isPlainDecimal(String text) {
        int digits = 0;
        int points = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isDigit(c)) {
                digits++;
            } else if (c != '.' || ++points > 1) {
                return digits > 0 && isShortExponent(text, i);
            }
        }
        return digits > 0;
    }

    /** Whether the text ends as C prints an exponent: e-05. */
    private static boolean isShortExponent(String text, int at) {
        return at + 4 == text.length()
                && (text.startsWith("e-", at) || text.startsWith("e+", at))
                && isDigit(text.charAt(at + 2))
                && isDigit(text.charAt(at + 3));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean wellFormed(Matcher parts) {
        boolean piFirst = parts.group(3) != null;
        boolean starts = parts.group(2) != null || (piFirst && parts.start(3) == Math.max(0, parts.end(1)));
        return starts && !(piFirst && parts.group(5) != null);
    }

    private static Rational unsigned(String decimal) {
        int mark = Math.max(decimal.indexOf('e'), decimal.indexOf('E'));
        if (mark >= 0 && Math.abs(Double.parseDouble(decimal.substring(mark + 1))) > Limits.exponent()) {
            throw new InvalidInputException(
                    quote(decimal) + " has an exponent beyond the limit of " + Limits.exponent());
        }
        return Rational.of(new BigDecimal(decimal));
    }

    static String quote(String text) {
        return "'" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }
}
