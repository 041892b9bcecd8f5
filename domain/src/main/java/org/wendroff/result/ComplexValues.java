package org.wendroff.result;

import org.wendroff.value.Complex;

/**
 * Complex numbers, as two lists of the same length.
 *
 * @param re the real parts
 * @param im the imaginary parts
 * @param <T> the backend's type of number
 */
public record ComplexValues<T>(Values<T> re, Values<T> im) {
    /** Returns the number of values. */
    public int size() {
        return re.size();
    }

    /** Returns one value; an {@link ArithmeticException} if a part is out of range. */
    public Complex<T> get(int index) {
        return new Complex<>(re.get(index), im.get(index));
    }
}
