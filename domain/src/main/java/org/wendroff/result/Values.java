package org.wendroff.result;

import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.value.Rational;

/**
 * An unmodifiable list of computed numbers. A value may lie beyond the range of its type, as the weight 1.2e-2818 does
 * for doubles: {@link #text} and {@link #exact(int)} give it, and {@code get} throws an {@link ArithmeticException} sooner
 * than return 0 or infinity. With an adjustable backend every value has all its digits correct.
 *
 * <p>On the circle, exact arithmetic has values such as 1 − √3 or π/3, which are beyond the range of fractions too: {@link
 * #text} spells them, and {@link #approximate} gives their digits.
 *
 * @param <T> the backend's type of number
 */
public interface Values<T> extends List<T> {
    /** Returns a value as text: a decimal with its true exponent, a fraction, or an expression in roots, cosines and symbols. */
    String text(int index);

    /** Returns whether {@code get} can return this value. */
    boolean isInRange(int index);

    /** Returns the exact value of what was computed; an {@link ArithmeticException} if it is irrational or holds a symbol. */
    Rational exact(int index);

    /** Returns a rational within a relative 2^−bits of a value; an {@link ArithmeticException} if it holds a symbol. */
    default Rational approximate(int index, int bits) {
        return exact(index);
    }

    /** Returns every value as {@link #exact(int)} does, ready to be the input of another problem. */
    default List<Rational> exact() {
        return IntStream.range(0, size()).mapToObj(this::exact).toList();
    }

    /** Returns the nearest doubles; an {@link ArithmeticException} if one is out of their range or holds a symbol. */
    double[] toDoubles();
}
