package org.wendroff.internal.expression;

import java.math.BigInteger;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A polynomial in x or in z, as the product of the factors that it was written with. */
public final class Product implements Operand {
    private final char variable;
    private final List<Factor> factors;
    private final Supplier<List<Complex<Rational>>> coefficients = new Lazy<>(this::expand);

    Product(char variable, List<Factor> factors) {
        this.variable = variable;
        this.factors = factors;
        ExpressionLimits.requireDegree(Math.max(factors.size() / 2, degree()));
    }

    /** The one with these ascending coefficients. */
    public static Product of(char variable, List<Complex<Rational>> coefficients) {
        ExpressionLimits.requireExpandable(coefficients.size() - 1);
        return new Product(variable, List.of(Factor.of(Gaussian.POLYNOMIALS.of(coefficients))));
    }

    public char variable() {
        return variable;
    }

    /** 0 for any constant. */
    public int degree() {
        boolean vanishes = factors.stream()
                .anyMatch(factor ->
                        factor.degree() == 0 && factor.coefficients().get().isEmpty());
        return vanishes ? 0 : factors.stream().mapToInt(Factor::degree).sum();
    }

    public List<Complex<Rational>> coefficients() {
        return coefficients.get();
    }

    private List<Complex<Rational>> expand() {
        ExpressionLimits.requireExpandable(degree());
        double bits = factors.stream()
                .mapToDouble(factor -> Gaussian.bits(factor.coefficients().get()))
                .sum();
        ExpressionLimits.requireBits(bits);
        ExpressionLimits.requireWork(factors.size() > 1 ? Math.pow(degree(), 2) / 4 : 0, bits);
        return factors.stream()
                .map(factor -> factor.coefficients().get())
                .reduce(Gaussian.POLYNOMIALS.one(), Gaussian.POLYNOMIALS::multiply);
    }

    /** The real zeros of a polynomial in x, or the angles of one in z, with their multiplicities; nothing if any lies elsewhere. */
    public Optional<List<Real>> zeros() {
        var known = new IdentityHashMap<Factor, Optional<List<Real>>>();
        return Lists.all(
                        factors,
                        factor -> known.computeIfAbsent(
                                factor,
                                any -> factor.degree() == 0
                                        ? Optional.of(List.of())
                                        : variable == 'z'
                                                ? factor.angles()
                                                : factor.realZeros().map(zeros -> Lists.map(zeros, Constant::toReal))))
                .map(Lists::flatten);
    }

    Product plus(Product other) {
        return of(common(other), Gaussian.POLYNOMIALS.add(coefficients(), other.coefficients()));
    }

    Product times(Product other) {
        return new Product(common(other), Lists.concat(factors, other.factors));
    }

    Product over(Product divisor) {
        Polynomials.Division<Complex<Rational>> division =
                Gaussian.POLYNOMIALS.divide(coefficients(), divisor.coefficients());
        if (!division.remainder().isEmpty()) {
            throw new InvalidInputException("the quotient is no polynomial");
        }
        return of(common(divisor), division.quotient());
    }

    Product power(BigInteger exponent) {
        ExpressionLimits.requireDegree(
                exponent.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue() * Math.max(1, degree()));
        return new Product(variable, Lists.flatten(Collections.nCopies(exponent.intValue(), factors)));
    }

    private char common(Product other) {
        if (variable != other.variable) {
            throw new InvalidInputException("it mixes x, which is for the line, with z, which is for the circle");
        }
        return variable;
    }
}
