package org.wendroff.expression;

import java.util.Optional;
import org.wendroff.internal.expression.Operand;
import org.wendroff.internal.expression.Parser;
import org.wendroff.internal.expression.Product;
import org.wendroff.internal.expression.Value;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * A number or a polynomial, read from text such as {@code 2*cos(pi/7)}, {@code exp(i*pi/3)} or {@code (x^2-1)*legendre(5)}.
 * It may use + − * / ^, brackets, {@code sqrt}, and {@code cos}, {@code sin}, {@code tan} and {@code exp(i…)} of rational
 * multiples of π, also as SymPy and Wolfram print them; and the families that {@link Polynomial} lists.
 */
public final class Expression {
    private final String text;
    private final Operand operand;

    private Expression(String text) {
        this.text = text;
        this.operand = Parser.evaluate(text);
    }

    /**
     * Reads an expression.
     *
     * @throws InvalidInputException with the place of an error, or the limit of degree, size or nesting that is passed
     */
    public static Expression parse(String text) {
        return new Expression(text.strip());
    }

    /** Returns the polynomial, if the expression has a variable or a family. */
    public Optional<Polynomial> polynomial() {
        return operand instanceof Product product ? Optional.of(new Polynomial(text, product)) : Optional.empty();
    }

    /** Returns whether it is a number with an imaginary part. */
    public boolean isComplex() {
        return operand instanceof Value value && !value.isReal();
    }

    /** Returns the parts of a number, if both are fractions. */
    public Optional<Complex<Rational>> fractions() {
        return operand instanceof Value value ? value.rational() : Optional.empty();
    }

    /**
     * Returns the number. Equal numbers are equal however they were spelt.
     *
     * @throws InvalidInputException if it is complex, or a polynomial
     */
    public Real real() {
        if (isComplex()) {
            throw new InvalidInputException(
                    "'" + text + "' is not real; only the points of a problem on the circle may be complex");
        }
        return value().toReal(text);
    }

    /**
     * Returns the angle of a point of the unit circle.
     *
     * @throws InvalidInputException if it is no such point
     */
    public Real angle() {
        return value().angle()
                .orElseThrow(() -> new InvalidInputException("the point '" + text + "' is not on the unit circle"));
    }

    private Value value() {
        if (operand instanceof Value value) {
            return value;
        }
        throw new InvalidInputException(
                "'" + text + "' is not a number; a polynomial stands for a whole spectrum, not for one value");
    }

    /** Returns the text that was read. */
    @Override
    public String toString() {
        return text;
    }
}
