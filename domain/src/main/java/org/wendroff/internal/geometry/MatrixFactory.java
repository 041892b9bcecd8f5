package org.wendroff.internal.geometry;

import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Scaled;

/**
 * The matrices of one geometry, in one type of number.
 *
 * @param <M> their class, which is how a result knows its coefficients
 */
public interface MatrixFactory<T, M extends Recurrence<T>> {
    /** Irrational entries are converted for reports alone, which have far fewer bits. */
    int CONVERTED_BITS = 256;

    Geometry geometry();

    ExactBuilder<T, M> exact(InterlacedSpectra spectra, ExactContext<T> context);

    /** Rounds the spectra; a {@link PrecisionException} if two points then coincide. */
    RoundedBuilder<T, M> rounded(InterlacedSpectra spectra, RoundedContext<T> context);

    /** The matrix of these spectra that has these {@link Recurrence#entries} and {@link Recurrence#couplings}. */
    M of(InterlacedSpectra spectra, List<Scaled<T>> entries, List<Scaled<T>> couplings);

    /** The matrix with its rows and columns in reverse order. */
    M mirrored(NumericContext<T> context, M matrix);

    /** The matrix whose block of this order ends as {@link Chart#closing} has it. */
    M closed(NumericContext<T> context, M matrix, int order, List<Scaled<T>> closing);

    /** A matrix of these spectra from another arithmetic, rounded once. */
    default <S> M converted(
            InterlacedSpectra spectra, Recurrence<S> matrix, NumericContext<S> from, NumericContext<T> to) {
        Function<Scaled<S>, Scaled<T>> convert = value -> to.from(from.wide.approximate(value, CONVERTED_BITS));
        return of(spectra, Lists.map(matrix.entries(), convert), Lists.map(matrix.couplings(), convert));
    }
}
