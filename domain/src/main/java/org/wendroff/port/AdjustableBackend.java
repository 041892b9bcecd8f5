package org.wendroff.port;

/**
 * A backend whose digits can be raised. The solver works above {@link #digits}, and confirms every value that it returns
 * by computing it at two precisions.
 *
 * @param <T> the type of the numbers, which serves every precision
 */
public interface AdjustableBackend<T> extends Backend<T> {
    /** Returns the number of correct decimal digits that results have. */
    int digits();

    /** Returns the same backend with an epsilon of at most 10^(1 − digits). Its operations take numbers of any precision. */
    AdjustableBackend<T> withDigits(int digits);

    /** Returns the number of {@link #digits} significant digits that is nearest to a value of any precision. */
    T round(T value);

    @Override
    RealArithmetic<T> arithmetic();
}
