package org.wendroff.internal.precision;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/**
 * Values on their way into a result, with the rule for those that may be zero.
 *
 * @param scales the size against which each value may count as zero; asked for only where digits are confirmed
 */
public record Quantities<T>(List<Scaled<T>> values, Zeros zeros, Supplier<List<Scaled<T>>> scales) {
    /** When a value that is negligible on its scale is given as 0. */
    public enum Zeros {
        NEVER,
        ALWAYS,
        /** Only if it shrinks as the precision rises, as the remains of a cancellation do. */
        IF_NOISE
    }

    /** Values such as γ or a weight, whose every digit counts however small they are. */
    public static <T> Quantities<T> relative(List<Scaled<T>> values) {
        return new Quantities<>(values, Zeros.NEVER, List::of);
    }

    /** Values such as β, which are measured on the scale of the data. */
    public static <T> Quantities<T> onScale(List<Scaled<T>> values, Scaled<T> scale) {
        return new Quantities<>(values, Zeros.ALWAYS, () -> Collections.nCopies(values.size(), scale));
    }

    /** The real and then the imaginary parts of complex values, either of which may cancel on this scale. */
    public static <T> List<Quantities<T>> parts(List<Complex<Scaled<T>>> values, Scaled<T> scale) {
        return Lists.map(
                List.of(Lists.map(values, Complex::re), Lists.map(values, Complex::im)),
                part -> cancelling(part, () -> Collections.nCopies(values.size(), scale)));
    }

    /** Sums whose terms, of these magnitudes, may cancel. */
    public static <T> Quantities<T> cancelling(List<Scaled<T>> values, Supplier<List<Scaled<T>>> magnitudes) {
        return new Quantities<>(values, Zeros.IF_NOISE, magnitudes);
    }
}
