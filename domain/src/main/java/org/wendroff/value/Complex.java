package org.wendroff.value;

import java.util.function.Function;

/**
 * A complex number as a pair.
 *
 * @param re the real part
 * @param im the imaginary part
 * @param <T> the type of the parts
 */
public record Complex<T>(T re, T im) {
    /** Returns this number with the function applied to each part. */
    public <U> Complex<U> map(Function<? super T, ? extends U> function) {
        return new Complex<>(function.apply(re), function.apply(im));
    }
}
