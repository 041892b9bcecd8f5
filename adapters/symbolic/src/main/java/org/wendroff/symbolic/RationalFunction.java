package org.wendroff.symbolic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Symbol;

/** A quotient of polynomials in named symbols, in lowest terms. It is immutable, and equal functions are equal objects. */
public final class RationalFunction {
    private static final RationalFunction ZERO = of(Rational.ZERO);

    // The value is scale · numerator / denominator, and every polynomial is primitive. The denominator is kept as
    // powers
    // of irreducible factors, none of which divides the numerator: trial division is then all that lowest terms need,
    // and is several times quicker than a gcd.
    private final Rational scale;
    private final Polynomial numerator;
    private final Map<Polynomial, Integer> denominator;

    private RationalFunction(Rational scale, Polynomial numerator, Map<Polynomial, Integer> denominator) {
        this.scale = scale;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    static RationalFunction of(Rational constant) {
        return new RationalFunction(constant, Polynomial.ONE, Map.of());
    }

    static RationalFunction of(Symbol symbol) {
        return new RationalFunction(Rational.ONE, Polynomial.of(symbol), Map.of());
    }

    /** Returns the symbols on which this function depends; none for a constant. */
    public Set<Symbol> symbols() {
        return Stream.concat(Stream.of(numerator), denominator.keySet().stream())
                .flatMap(polynomial -> polynomial.symbols().stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    /**
     * Returns the value at a point.
     *
     * @param point a value for each of the {@link #symbols}; others are ignored
     * @throws InvalidInputException if a symbol has no value
     * @throws ArithmeticException if the point is a pole
     */
    public Rational evaluate(Map<Symbol, Rational> point) {
        Rational value = scale.multiply(evaluate(numerator, point));
        for (Map.Entry<Polynomial, Integer> factor : denominator.entrySet()) {
            value = value.divide(power(evaluate(factor.getKey(), point), factor.getValue()));
        }
        return value;
    }

    private static Rational evaluate(Polynomial polynomial, Map<Symbol, Rational> point) {
        Rational sum = Rational.ZERO;
        for (Polynomial.Term term : polynomial.terms()) {
            Rational product = Rational.of(term.coefficient(), BigInteger.ONE);
            for (Map.Entry<Symbol, Integer> factor : term.powers().entrySet()) {
                Rational value = point.get(factor.getKey());
                if (value == null) {
                    throw new InvalidInputException("the symbol " + factor.getKey() + " has no value");
                }
                product = product.multiply(power(value, factor.getValue()));
            }
            sum = sum.add(product);
        }
        return sum;
    }

    private static Rational power(Rational base, int exponent) {
        return Rational.of(base.numerator().pow(exponent), base.denominator().pow(exponent));
    }

    boolean isZero() {
        return scale.signum() == 0;
    }

    Optional<Rational> constant() {
        return isConstant() ? Optional.of(scale) : Optional.empty();
    }

    private boolean isConstant() {
        return numerator.isConstant() && denominator.isEmpty();
    }

    private RationalFunction withScale(Rational newScale) {
        return newScale.signum() == 0 ? ZERO : new RationalFunction(newScale, numerator, denominator);
    }

    RationalFunction negate() {
        return withScale(scale.negate());
    }

    RationalFunction reciprocal() {
        return new RationalFunction(
                Rational.ONE.divide(scale), Polynomial.ONE.multiply(denominator), numerator.factors());
    }

    RationalFunction add(RationalFunction other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (numerator.equals(other.numerator) && denominator.equals(other.denominator)) {
            return withScale(scale.add(other.scale));
        }
        Map<Polynomial, Integer> common = merge(denominator, other.denominator, Math::max);
        Rational ratio = scale.divide(other.scale);
        // The terms are not alike, so this sum is not 0.
        Polynomial sum = numeratorOver(common)
                .multiply(ratio.numerator())
                .add(other.numeratorOver(common).multiply(ratio.denominator()));
        Polynomial reduced = cancel(sum.primitive(), common);
        return new RationalFunction(
                other.scale.multiply(Rational.of(sum.content(), ratio.denominator())), reduced, common);
    }

    private Polynomial numeratorOver(Map<Polynomial, Integer> multiple) {
        return numerator.multiply(merge(multiple, denominator, (wanted, held) -> wanted - held));
    }

    RationalFunction multiply(RationalFunction other) {
        Rational product = scale.multiply(other.scale);
        if (isConstant() || other.isConstant()) {
            return (isConstant() ? other : this).withScale(product);
        }
        Map<Polynomial, Integer> mine = new HashMap<>(denominator);
        Map<Polynomial, Integer> theirs = new HashMap<>(other.denominator);
        Polynomial reduced = cancel(numerator, theirs).multiply(cancel(other.numerator, mine));
        return new RationalFunction(product, reduced, merge(mine, theirs, Integer::sum));
    }

    /** Divides out each of the factors that goes into the polynomial, and strikes it from the map. */
    private static Polynomial cancel(Polynomial polynomial, Map<Polynomial, Integer> factors) {
        Polynomial rest = polynomial;
        for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
            while (factor.getValue() > 0) {
                Optional<Polynomial> quotient = rest.divide(factor.getKey());
                if (quotient.isEmpty()) {
                    break;
                }
                rest = quotient.get();
                factor.setValue(factor.getValue() - 1);
            }
        }
        factors.values().removeIf(exponent -> exponent == 0);
        return rest;
    }

    private static Map<Polynomial, Integer> merge(
            Map<Polynomial, Integer> first, Map<Polynomial, Integer> second, BinaryOperator<Integer> exponents) {
        Map<Polynomial, Integer> merged = new HashMap<>(first);
        second.forEach((factor, exponent) -> merged.merge(factor, exponent, exponents));
        return merged;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalFunction that
                && scale.equals(that.scale)
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return Objects.hash(scale, numerator, denominator);
    }

    /**
     * Returns an expression such as {@code 15*(s1 + 1)^2/(4*(s1 + 3)*(3*s1 + 1))}, whose numerator and denominator are
     * each factored where that is shorter. A constant is {@code p} or {@code p/q}.
     */
    @Override
    public String toString() {
        return isConstant() ? scale.toString() : Expressions.quotient(scale, numerator, denominator);
    }
}
