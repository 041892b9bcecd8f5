package org.wendroff.port;

import org.wendroff.value.Rational;

/**
 * A field whose numbers can be compared.
 *
 * @param <T> the type of the numbers
 */
public interface OrderedField<T> extends Field<T> {
    /** Returns −1, 0 or 1. */
    int signum(T a);

    /** Returns the exact value of a finite number. */
    Rational toRational(T a);

    /** Returns a nearby double, which may be zero or infinite beyond the range of doubles. */
    default double toDouble(T a) {
        return toRational(a).doubleValue();
    }

    /** Returns a negative number, zero or a positive number as a is below, equal to or above b. */
    default int compare(T a, T b) {
        return signum(subtract(a, b));
    }

    /** Returns |a|. */
    default T abs(T a) {
        return signum(a) < 0 ? negate(a) : a;
    }

    /** Returns the larger of a and b. */
    default T max(T a, T b) {
        return compare(a, b) < 0 ? b : a;
    }

    @Override
    default boolean isZero(T a) {
        return signum(a) == 0;
    }
}
