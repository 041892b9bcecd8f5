package org.wendroff.io.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * A real number as text, without loss.
 *
 * @param text a decimal, a fraction, or an expression in + − * / ^, parentheses, π, roots and cosines
 */
record Numeral(String text, Kind kind) implements Node {
    /** A symbol in an expression. The e of an exponent follows a digit or a point, and so is none; nor is π, or a function. */
    static final Pattern SYMBOL = Pattern.compile("(?<![\\w.])(?!pi\\b)[A-Za-z][A-Za-z0-9_]*+(?!\\()");

    enum Kind {
        /** An index or a count. */
        INTEGER,
        /** The shortest decimal that reads back as the same double. */
        DOUBLE,
        /** A rounded value that a double cannot hold. */
        DECIMAL,
        /** A fraction, an algebraic number or a rational function. */
        EXACT
    }

    static Numeral of(long integer) {
        return new Numeral(Long.toString(integer), Kind.INTEGER);
    }

    static Numeral of(double value) {
        // Double.toString is not always the shortest form before Java 19.
        String text = NumberOutput.toString(value + 0.0, true);
        int mark = text.indexOf('E');
        int end = mark < 0 ? text.length() : mark;
        String mantissa = text.substring(0, text.startsWith(".0", end - 2) ? end - 2 : end);
        return new Numeral(mark < 0 ? mantissa : mantissa + "e" + text.substring(mark + 1), Kind.DOUBLE);
    }

    static Numeral exact(Object fractionOrExpression) {
        return new Numeral(fractionOrExpression.toString(), Kind.EXACT);
    }

    /** Whether the nearest double has full precision: it is neither infinite, nor subnormal, nor 0 by underflow. */
    static boolean fitsDouble(BigDecimal value) {
        double magnitude = Math.abs(value.doubleValue());
        return value.signum() == 0 || (magnitude >= Double.MIN_NORMAL && magnitude <= Double.MAX_VALUE);
    }

    boolean isZero() {
        return text.equals("0");
    }

    boolean isOne() {
        return text.equals("1");
    }

    boolean hasSymbol() {
        return kind == Kind.EXACT && SYMBOL.matcher(text).find();
    }

    /** Whether a + or − stands outside all parentheses, so that a factor needs parentheses around it. */
    boolean isSum() {
        return kind == Kind.EXACT && Infix.terms(text).size() > 1;
    }

    /** Whether the text starts with a minus sign that governs all of it. */
    boolean isNegative() {
        return text.startsWith("-") && !isSum();
    }

    /** The value without such a sign. */
    Numeral abs() {
        return isNegative() ? new Numeral(text.substring(1), kind) : this;
    }
}
