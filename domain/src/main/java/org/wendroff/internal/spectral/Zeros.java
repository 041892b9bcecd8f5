package org.wendroff.internal.spectral;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.kernel.PolynomialValues;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.precision.RationalGuess;
import org.wendroff.value.Scaled;

/** The eigenvalues of a matrix in any arithmetic: the zeros of its last polynomial. */
public final class Zeros {
    private Zeros() {}

    /** Ascending; on the circle, radians. Exact arithmetic refuses those that are irrational. */
    public static <T> List<Scaled<T>> of(NumericContext<T> context, Coefficients<Scaled<T>> matrix) {
        if (context.rounds()) {
            Operator<T> operator = Operator.of(context, matrix);
            return Lists.map(operator.eigenvalues(), operator::value);
        }
        var jacobi = (Coefficients.Jacobi<Scaled<T>>) matrix;
        if (matrix.order() == 1) {
            return jacobi.beta();
        }
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<T> zeros = RationalGuess.recover(
                context,
                "a zero of the polynomial of degree " + matrix.order(),
                fine -> Lists.map(of(fine, matrix.map(entry -> fine.from(wide.toRational(entry)))), Scaled::mantissa),
                true,
                guess -> Set.copyOf(guess).size() == guess.size() && vanishesAt(context, jacobi, guess));
        return Lists.map(zeros, wide::of);
    }

    /** Whether the characteristic polynomial is exactly 0 at every point. */
    static <T> boolean vanishesAt(NumericContext<T> context, Coefficients.Jacobi<Scaled<T>> matrix, List<T> points) {
        PolynomialValues<T> values =
                context.polynomialValues(points, Collections.nCopies(points.size(), context.field.one()));
        for (int k = 0; k < matrix.order(); k++) {
            context.parallelism.checkpoint();
            values.advance(
                    matrix.beta().get(k).mantissa(),
                    k == 0 ? context.field.zero() : matrix.gamma().get(k - 1).mantissa());
        }
        return values.vanishes();
    }
}
