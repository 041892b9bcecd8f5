package org.wendroff.internal.expression;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** What the operators and the functions of the grammar do. */
final class Operations {
    private static final Value MINUS_ONE = Value.of(Constants.of(Rational.of(-1)));

    private Operations() {}

    static Operand add(Operand a, Operand b) {
        return combine(a, b, Value::plus, Product::plus);
    }

    static Operand multiply(Operand a, Operand b) {
        return combine(a, b, Value::times, Product::times);
    }

    static Operand negate(Operand a) {
        return multiply(MINUS_ONE, a);
    }

    static Operand divide(Operand a, Operand b) {
        if (b instanceof Product divisor && divisor.coefficients().isEmpty()) {
            throw new InvalidInputException("it divides by zero");
        }
        return b instanceof Value divisor ? multiply(a, divisor.inverse()) : combine(a, b, (x, y) -> x, Product::over);
    }

    private static Operand combine(
            Operand a, Operand b, BinaryOperator<Value> ofValues, BinaryOperator<Product> ofPolynomials) {
        if (a instanceof Value x && b instanceof Value y) {
            return ofValues.apply(x, y);
        }
        char variable = ((Product) (a instanceof Product ? a : b)).variable();
        return ofPolynomials.apply(polynomial(a, variable), polynomial(b, variable));
    }

    private static Product polynomial(Operand operand, char variable) {
        if (operand instanceof Product product) {
            return product;
        }
        Complex<Rational> coefficient = ((Value) operand)
                .rational()
                .orElseThrow(() -> new InvalidInputException("a polynomial's coefficients must be rational"));
        if (variable == 'x' && coefficient.im().signum() != 0) {
            throw new InvalidInputException("a polynomial in x has real coefficients; one for the circle is in z");
        }
        return Product.of(variable, List.of(coefficient));
    }

    static Operand power(Operand base, Operand exponent) {
        Rational q = fraction(exponent, "an exponent");
        boolean isWhole = q.denominator().equals(BigInteger.ONE);
        if (base instanceof Product product) {
            if (!isWhole || q.signum() < 0) {
                throw new InvalidInputException("a polynomial's exponent must be a whole number, and not negative");
            }
            return product.power(q.numerator());
        }
        var value = (Value) base;
        if (!isWhole && value.rational().equals(MINUS_ONE.rational())) {
            return Value.unit(q);
        }
        if (q.denominator().bitCount() != 1 || q.denominator().bitLength() > 8) {
            throw new InvalidInputException("the only roots are square roots, and those of -1");
        }
        for (int k = 1; k < q.denominator().bitLength(); k++) {
            value = value.sqrt();
        }
        return value.power(q.numerator());
    }

    /** A function by its name in lower case; nothing if there is none. */
    static Optional<Function<List<Operand>, Operand>> function(String name) {
        Function<Value, Operand> ofOne = switch (name) {
            case "sqrt" -> Value::sqrt;
            case "cos" -> angle -> Value.of(Constants.cosine(overPi(angle, name)));
            case "sin" -> angle -> Value.of(Constants.sine(overPi(angle, name)));
            case "tan" ->
                angle -> Value.of(
                        Constants.divide(Constants.sine(overPi(angle, name)), Constants.cosine(overPi(angle, name))));
            case "exp" -> Operations::exp;
            default -> null;
        };
        if (ofOne == null) {
            return Family.named(name).map(family -> family::of);
        }
        return Optional.of(arguments -> {
            if (arguments.size() != 1 || !(arguments.get(0) instanceof Value argument)) {
                throw new InvalidInputException(name + " takes one number");
            }
            return ofOne.apply(argument);
        });
    }

    static Operand exp(Operand exponent) {
        Optional<Rational> overPi = exponent instanceof Value value
                ? value.times(Value.I).times(MINUS_ONE).overPi()
                : Optional.empty();
        return Value.unit(
                overPi.orElseThrow(() -> new InvalidInputException("exp takes i times a rational multiple of pi")));
    }

    private static Rational overPi(Value angle, String function) {
        return angle.overPi()
                .orElseThrow(() -> new InvalidInputException(function + " takes a rational multiple of pi"));
    }

    static Rational fraction(Operand operand, String what) {
        return (operand instanceof Value value && value.isReal() ? value.re().rational() : Optional.<Rational>empty())
                .orElseThrow(() -> new InvalidInputException(what + " must be rational"));
    }
}
