package org.wendroff.io.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wendroff.expression.Expression;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.Real;

/** Respells one number, as NumPy, MATLAB, Mathematica, Julia or Fortran print it, in our grammar. Nothing is rounded. */
final class Numerals {
    private static final int COUNT_DIGITS = 9;
    private static final Pattern BRACKETED = Pattern.compile("\\( *+[\\d.]++(?:[eE][-+]?\\d++)? *+\\)");

    private Numerals() {}

    /** Returns the literal, or the text as it is if it is in no known spelling. */
    static String literal(String text) {
        return respelt(text.strip()).orElse(text.strip());
    }

    /** Returns the literal, if the text is a real or a complex number in a known spelling. */
    static Optional<String> respelt(String text) {
        if (isDecimal(text)) {
            return Optional.of(text);
        }
        if (text.length() > Limits.literalLength() || isBracketed(text)) {
            return Optional.empty();
        }
        if ((isFraction(text) && isReal(text)) || isExpression(text)) {
            return Optional.of(text);
        }
        String ours = Rewrite.apply(Foreign.SPELLINGS, text);
        return Point.parse(ours).map(Point::toString).or(() -> Optional.of(ours).filter(Numerals::isReal));
    }

    /** Whether the cell is an unsigned number in parentheses, which is how accounts write a negative one. */
    static boolean isBracketed(String cell) {
        return cell.startsWith("(")
                && cell.endsWith(")")
                && BRACKETED.matcher(cell).matches();
    }

    /** Whether the text is a real or a complex number in our grammar. */
    static boolean isLiteral(String text) {
        return isDecimal(text) || Point.parse(text).isPresent() || isReal(text) || isExpression(text);
    }

    private static boolean isExpression(String text) {
        try {
            return Formulas.isValue(text) && Expression.parse(text).polynomial().isEmpty();
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** Whether the text is a few digits and nothing else, as a count or an index is. */
    static boolean isCount(String text) {
        return !text.isEmpty() && text.length() <= COUNT_DIGITS && afterDigits(text, 0) == text.length();
    }

    /** Whether the text is in the grammar of {@link Real#parse}. */
    static boolean isReal(String text) {
        if (isDecimal(text)) {
            return true;
        }
        try {
            Real.parse(text);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** Whether the text is a plain decimal. Nearly all are, so this test uses no pattern. */
    static boolean isDecimal(String text) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            end = afterDigits(text, end + 1);
            digits = end - start - 1;
        }
        if (digits > 0 && end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponent = afterSign(text, end + 1);
            return exponent < text.length() && afterDigits(text, exponent) == text.length();
        }
        return digits > 0 && end == text.length();
    }

    /** Whether the text is like -3/2, which every program spells as we do. */
    private static boolean isFraction(String text) {
        int bar = afterDigits(text, afterSign(text, 0));
        return text.startsWith("/", bar) && afterDigits(text, bar + 1) == text.length();
    }

    /** Half a unit in the last decimal of a valid literal. Integers and fractions are exact. */
    static double rounding(String literal) {
        int places = isDecimal(literal) ? new BigDecimal(literal).scale() : 0;
        return places > 0 ? Math.pow(10, -places) / 2 : 0;
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** Compiled only when some value is no plain decimal. */
    private static final class Foreign {
        private static final Rewrite PARENTHESES = Rewrite.of("(?<![^-+(])\\(([^-+()]++)\\)(?![^-+*/)])", "$1");

        static final List<Rewrite> SPELLINGS = List.of(
                Rewrite.of("^'([^']*+)'$|^\\(([^()]*+)\\)$", "$1$2"),
                // Fortran drops the letter of a three-digit exponent.
                Rewrite.of("^([-+]?\\d?\\.\\d{4,}+)([-+][1-9]\\d\\d)$", "$1e$2"),
                Rewrite.of("(?<=[\\d.])[dDqQf](?=[-+]?\\d)", "e"),
                Rewrite.of("(?<=[\\d.])``?+[\\d.]*+", ""),
                Rewrite.of("\\\\\\[Pi]|\\b(?:np|numpy|math)\\.pi\\b", "Pi"),
                Rewrite.of("(?<=[\\d.]) (?=[Pp]i\\b|I\\b)", "*"),
                Rewrite.of("(?<! ) *+([-+*/]) *+", "$1"),
                Rewrite.of("(?<=[\\d.])(?:\\*\\^|(?:[* ]| ?x ?)10\\^)(?=[-+]?\\d)", "e"),
                Rewrite.of("//", "/"),
                Rewrite.of("\\+-", "-"),
                PARENTHESES,
                PARENTHESES,
                Rewrite.of("(?i)pi", "pi"),
                Rewrite.of("^([-+]?)pi\\*([\\d.]++)", "$1$2*pi"));
    }
}
