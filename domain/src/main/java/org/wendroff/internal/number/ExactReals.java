package org.wendroff.internal.number;

import org.wendroff.port.OrderedField;
import org.wendroff.value.Rational;

/** An exact field with irrational numbers, for which {@code toRational} throws an {@link ArithmeticException}. */
public interface ExactReals<T> extends OrderedField<T> {
    /** A rational within a relative 2^−bits of the number. */
    Rational approximate(T a, int bits);
}
