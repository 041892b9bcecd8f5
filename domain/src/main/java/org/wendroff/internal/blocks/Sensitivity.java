package org.wendroff.internal.blocks;

import java.util.Optional;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.spectral.LeastSquares;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;

/** How far the uncertainty of several spectra carries into the matrix. */
public record Sensitivity<T, M extends Recurrence<T>>(RoundedBuilder<T, M> builder, M matrix) {
    /** Entries that move so many times farther than the values deserve a word. */
    private static final Rational NOTABLE = Rational.of(10_000);

    /** That of a matrix, as another arithmetic judges it. */
    public static <S, T> Sensitivity<T, ?> of(
            InterlacedSpectra spectra, Recurrence<S> matrix, NumericContext<S> own, RoundedContext<T> judge) {
        return of(spectra.geometry.<T>matrices(), spectra, matrix, own, judge);
    }

    private static <S, T, M extends Recurrence<T>> Sensitivity<T, M> of(
            MatrixFactory<T, M> matrices,
            InterlacedSpectra spectra,
            Recurrence<S> matrix,
            NumericContext<S> own,
            RoundedContext<T> judge) {
        return new Sensitivity<>(matrices.rounded(spectra, judge), matrices.converted(spectra, matrix, own, judge));
    }

    /**
     * The family's dimension leaves so many independent gradients of the eigenvalues, and the last one's pivot is the least
     * that the spectra answer to a change of the entries.
     *
     * @param uncertainty that of the eigenvalues, over the scale
     * @param shown the digits of the result
     */
    public Optional<Diagnosis> warning(int dimension, Rational uncertainty, int shown) {
        RoundedContext<T> context = builder.context();
        var misses = new EigenvalueMisses<>(builder, Problems.spectra(builder.chart().spectra.problem));
        int rank = matrix.unknowns(context).size() - dimension;
        Rational response = context.real.toRational(
                new LeastSquares<>(context, misses.gradients(matrix, misses.of(matrix)), rank).lastPivot());
        int digits =
                response.signum() == 0 ? 0 : (int) (response.divide(uncertainty).exponent() * Math.log10(2));
        if (response.multiply(NOTABLE).compareTo(Rational.ONE) > 0 || digits >= shown - 3) {
            return Optional.empty();
        }
        return Optional.of(Diagnosis.of(
                "the matrix is sensitive to these spectra: values that are uncertain by %s of their scale leave %s in some entries"
                        .formatted(
                                Decimals.format(uncertainty.toDecimal(1)),
                                digits < 1
                                        ? "no meaningful digit"
                                        : "about " + digits
                                                + (digits == 1 ? " meaningful digit" : " meaningful digits"))));
    }
}
