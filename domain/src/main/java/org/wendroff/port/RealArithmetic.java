package org.wendroff.port;

import org.wendroff.value.Rational;

/**
 * Floating-point arithmetic. Each operation and function errs by at most 8 {@link #epsilon}, relative to its
 * result; a sum may instead err relative to its larger term, and a sine or cosine relative to its argument.
 *
 * @param <T> the type of the numbers
 */
public interface RealArithmetic<T> extends OrderedField<T> {
    /** Returns the relative spacing of the numbers: 2^−52 for doubles. */
    T epsilon();

    /**
     * Returns the e such that numbers between 2^−e and 2^e have full precision. The default, {@link Integer#MAX_VALUE},
     * says that they never overflow or underflow. Otherwise the domain carries wider exponents itself.
     */
    default int maxExponent() {
        return Integer.MAX_VALUE;
    }

    /** Returns the number nearest to a finite double. */
    default T fromDouble(double value) {
        return from(Rational.of(value));
    }

    /** Returns whether a is neither infinite nor NaN. */
    default boolean isFinite(T a) {
        return true;
    }

    /** Returns log₂|a| to within 4, for a finite a other than 0. */
    long exponent(T a);

    /** Returns a · 2^power, exactly if {@link #maxExponent} is finite and the result is in range. */
    T scale(T a, long power);

    /** Returns π. */
    T pi();

    /** Returns the square root of a ≥ 0. */
    T sqrt(T a);

    /** Returns the sine of an angle within two turns of 0. */
    T sin(T a);

    /** Returns the cosine of an angle within two turns of 0. */
    T cos(T a);

    /** Returns the angle of the point (x, y) ≠ 0, in [−π, π]. */
    T atan2(T y, T x);

    /** Returns the natural logarithm of a &gt; 0. */
    T log(T a);

    /** Returns e^a. */
    T exp(T a);
}
