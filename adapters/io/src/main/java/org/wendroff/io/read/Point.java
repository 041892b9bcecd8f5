package org.wendroff.io.read;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wendroff.expression.Expression;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * A complex literal by the literals of its parts, whose last digits say how far it may lie off the unit circle.
 *
 * @param re the real part
 * @param im the imaginary part, with its sign
 */
record Point(String re, String im) {
    private static final double SLACK = 1e-12;
    private static final double SINGLE_SLACK = 2.0 * Math.ulp(1f);
    private static final Pattern IMAGINARY = Pattern.compile("([-+]?)([\\d./eE+-]*+)\\*?(?:im|[ijIJ])(/\\d++)?");

    /** How {@link #toString} joins parts that are expressions. */
    private static final Pattern BRACKETED = Pattern.compile("\\((.*)\\) \\+ i\\*\\((.*)\\)");

    /** Reads {@code a+bi}, {@code bj}, {@code -I} and the like. A real literal gives nothing. */
    static Optional<Point> parse(String text) {
        if (Numerals.isDecimal(text)) {
            return Optional.empty();
        }
        int split = text.length() - 1;
        while (split > 0 && !("+-".indexOf(text.charAt(split)) >= 0 && "eE".indexOf(text.charAt(split - 1)) < 0)) {
            split--;
        }
        Matcher parts = IMAGINARY.matcher(text.substring(Math.max(split, 0)));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String re = split > 0 ? text.substring(0, split) : "0";
        String size = parts.group(2).isEmpty() ? "1" : parts.group(2);
        String im = parts.group(1) + size + Objects.requireNonNullElse(parts.group(3), "");
        return Numerals.isReal(re) && Numerals.isReal(im) ? Optional.of(new Point(re, im)) : Optional.empty();
    }

    /** Reads a complex or a real literal. */
    static Point of(String literal) {
        return parse(literal).orElseGet(() -> new Point(literal, "0"));
    }

    Complex<Rational> value() {
        return new Complex<>(Rational.parse(re), Rational.parse(im));
    }

    boolean hasExpression() {
        return Formulas.isValue(re) || Formulas.isValue(im);
    }

    /** The parts of a literal, which may be real expressions, as in an exact result. */
    static Complex<Real> parts(String literal) {
        Matcher parts = BRACKETED.matcher(literal);
        Point point = parts.matches() ? new Point(parts.group(1), parts.group(2)) : of(literal);
        return new Complex<>(point.re, point.im)
                .map(part -> Formulas.isValue(part) ? Expression.parse(part).real() : Rational.parse(part));
    }

    /** The angle of a point that lies on the unit circle to within the rounding of its parts. */
    Real angle() {
        Complex<Rational> z = value();
        double modulus = modulus(z);
        if (!isNearOne(modulus)) {
            String shown = z.im().signum() == 0 ? re : toString();
            throw new InvalidInputException("the point " + Messages.quote(shown) + " has modulus " + modulus
                    + ", so it is not on the unit circle");
        }
        return Real.angleOf(z);
    }

    boolean isOnCircle() {
        return isNearOne(modulus(value()));
    }

    private static double modulus(Complex<Rational> z) {
        return Math.hypot(z.re().doubleValue(), z.im().doubleValue());
    }

    private boolean isNearOne(double modulus) {
        double miss = Math.abs(modulus - 1);
        if (miss <= SLACK) {
            return true;
        }
        double slack = isSingle(re) && isSingle(im) ? SINGLE_SLACK : SLACK;
        return miss <= slack + Numerals.rounding(re) + Numerals.rounding(im);
    }

    /** Whether the literal is a single-precision float, rounded to the digits shown. */
    private static boolean isSingle(String literal) {
        if (!Numerals.isDecimal(literal)) {
            return false;
        }
        double value = Double.parseDouble(literal);
        return Math.abs(value - (float) value) <= Numerals.rounding(literal) + Math.ulp(value);
    }

    @Override
    public String toString() {
        return hasExpression()
                ? "(" + re + ") + i*(" + im + ")"
                : re + (im.startsWith("-") || im.startsWith("+") ? "" : "+") + im + "i";
    }
}
