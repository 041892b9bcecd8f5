package org.wendroff.internal.geometry.line;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.PolynomialValues;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.RationalGuess;
import org.wendroff.internal.problem.Problems;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Scaled;

/** Jacobi matrices in fractions, or in rational functions. */
record ExactLineBuilder<T>(LineChart<T> chart, ExactContext<T> context)
        implements ExactBuilder<T, JacobiRecurrence<T>> {
    @Override
    public JacobiRecurrence<T> build(Supplier<List<Scaled<T>>> weights, Supplier<FreePoints<T>> freePoints) {
        return Stieltjes.orthogonalise(chart, weights.get());
    }

    @Override
    public boolean hasSpectrum(JacobiRecurrence<T> matrix, Spectrum spectrum) {
        return vanishesAt(matrix, Lists.map(spectrum.points(), chart::coordinate));
    }

    @Override
    public List<Scaled<T>> eigenvalues(JacobiRecurrence<T> matrix, int order) {
        if (order == 1) {
            return matrix.leading(1).beta();
        }
        for (Spectrum spectrum : Problems.spectra(chart.spectra.problem)) {
            if (spectrum.size() == order && hasSpectrum(matrix, spectrum)) {
                return Lists.map(spectrum.points(), context::from);
            }
        }
        List<T> zeros = RationalGuess.recover(
                context,
                "a zero of the polynomial of degree " + order,
                fine -> {
                    var rounded = JacobiRecurrence.of(
                            matrix.leading(order).map(entry -> fine.from(context.toLiteral(entry))));
                    return Lists.map(rounded.operator(fine, order).values(), Scaled::mantissa);
                },
                true,
                guess -> Set.copyOf(guess).size() == order && vanishesAt(matrix, guess));
        return Lists.map(zeros, context.wide::of);
    }

    /** Whether the polynomial of as high a degree as there are points is 0 at each of them. */
    private boolean vanishesAt(JacobiRecurrence<T> matrix, List<T> points) {
        PolynomialValues<T> values = context.polynomialValues(points, List.of());
        for (int k = 0; k < points.size(); k++) {
            context.parallelism.checkpoint();
            values.advance(
                    matrix.beta().get(k).mantissa(),
                    k == 0 ? context.field.zero() : matrix.gamma().get(k - 1).mantissa());
        }
        return values.vanishes();
    }
}
