package org.wendroff.port;

import java.util.List;
import org.wendroff.value.Rational;

/**
 * The four operations on immutable numbers. An implementation is immutable and safe to share among threads, and also
 * implements one of {@link SymbolicField}, {@link OrderedField} and {@link RealArithmetic}. All but the last are exact.
 *
 * @param <T> the type of the numbers
 */
public interface Field<T> {
    /** Returns the number nearest to the rational. */
    T from(Rational value);

    /** Returns the integer. */
    default T from(long value) {
        return from(Rational.of(value));
    }

    /** Returns 0. */
    default T zero() {
        return from(0);
    }

    /** Returns 1. */
    default T one() {
        return from(1);
    }

    /** Returns a + b. */
    T add(T a, T b);

    /** Returns a − b. */
    T subtract(T a, T b);

    /** Returns a · b. */
    T multiply(T a, T b);

    /** Returns a / b. For b = 0 it throws an {@link ArithmeticException} or returns a number that is not finite. */
    T divide(T a, T b);

    /** Returns −a. */
    T negate(T a);

    /** Returns whether a is exactly 0. */
    boolean isZero(T a);

    /**
     * Returns a as text: a decimal that is right to within epsilon, or exactly as {@code p}, {@code p/q} or an expression
     * in + − * / ^ and parentheses. Equal numbers give equal text.
     */
    String format(T a);

    /** Returns the sum of the terms, by halves, which keeps rounding errors and denominators small. */
    default T sum(List<T> terms) {
        if (terms.size() <= 2) {
            return terms.isEmpty() ? zero() : terms.size() == 1 ? terms.get(0) : add(terms.get(0), terms.get(1));
        }
        int half = terms.size() / 2;
        return add(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
    }

    /** Returns the product of the factors. */
    default T product(List<T> factors) {
        return factors.stream().reduce(one(), this::multiply);
    }
}
