package org.wendroff.expression;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.expression.Product;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * A polynomial whose zeros are a spectrum: in x with rational coefficients on the line, or in z with Gaussian-rational ones on
 * the circle. Its text may use {@code legendre(n)}, {@code chebyshev_t(n)}, {@code chebyshev_u(n)}, {@code gegenbauer(n,λ)},
 * {@code jacobi(n,a,b)}, {@code laguerre(n)}, {@code laguerre(n,a)}, {@code hermite(n)} and {@code hermite_e(n)}, normalised as
 * in the DLMF.
 */
public final class Polynomial {
    private final String text;
    private final Product product;
    private final Supplier<Optional<List<Real>>> zeros;

    Polynomial(String text, Product product) {
        if (product.degree() == 0) {
            throw new InvalidInputException(
                    "the polynomial '" + text + "' is constant, so it has no zeros to be a spectrum");
        }
        this.text = text;
        this.product = product;
        this.zeros = new Lazy<>(
                () -> product.zeros().map(all -> all.stream().sorted().toList()));
    }

    /**
     * Reads a polynomial as {@link Expression#parse} does.
     *
     * @throws InvalidInputException if the text is no polynomial of degree 1 or more
     */
    public static Polynomial parse(String text) {
        return Expression.parse(text)
                .polynomial()
                .orElseThrow(() -> new InvalidInputException("'" + text + "' is a number, not a polynomial in x or z"));
    }

    /** Returns the polynomial in x with these coefficients, ascending. */
    public static Polynomial of(List<Rational> coefficients) {
        return new Polynomial(
                String.join(" + ", Lists.tabulate(coefficients.size(), k -> coefficients.get(k) + "*x^" + k)),
                Product.of('x', Lists.map(coefficients, c -> new Complex<>(c, Rational.ZERO))));
    }

    /** Returns whether it is in z. */
    public boolean isOnCircle() {
        return product.variable() == 'z';
    }

    /** Returns the degree. */
    public int degree() {
        return product.degree();
    }

    /**
     * Returns the coefficients, ascending; in x their imaginary parts are 0.
     *
     * @throws InvalidInputException if the degree passes the limit for expanding it
     */
    public List<Complex<Rational>> coefficients() {
        return product.coefficients();
    }

    /** Returns the zeros, or on the circle their angles, ascending and with their multiplicities; nothing if any lies elsewhere. */
    public Optional<List<Real>> zeros() {
        return zeros.get();
    }

    /** Returns a text that {@link #parse} reads. */
    @Override
    public String toString() {
        return text;
    }
}
