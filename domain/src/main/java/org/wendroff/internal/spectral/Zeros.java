package org.wendroff.internal.spectral;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.kernel.PolynomialValues;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Scaled;
import org.wendroff.internal.number.Wide;
import org.wendroff.internal.precision.RationalGuess;
import org.wendroff.internal.precision.Workbench;

/** The eigenvalues of a matrix in any arithmetic: the zeros of its last polynomial. */
public final class Zeros {
    private Zeros() {}

    /** Ascending; on the circle, radians. Exact arithmetic refuses those that are irrational. */
    public static <T> List<Scaled<T>> of(Workbench<T> bench, Coefficients<Scaled<T>> matrix) {
        if (bench.rounds()) {
            Operator<T> operator = Operator.of(bench, matrix);
            return Lists.map(operator.eigenvalues(), operator::value);
        }
        var jacobi = (Coefficients.Jacobi<Scaled<T>>) matrix;
        if (matrix.order() == 1) {
            return jacobi.beta();
        }
        Wide<T> wide = bench.wide;
        List<T> zeros = RationalGuess.recover(
                bench,
                "a zero of the polynomial of degree " + matrix.order(),
                fine -> Lists.map(of(fine, matrix.map(entry -> fine.from(wide.toRational(entry)))), Scaled::mantissa),
                true,
                guess -> Set.copyOf(guess).size() == guess.size() && vanishesAt(bench, jacobi, guess));
        return Lists.map(zeros, wide::of);
    }

    /** Whether the characteristic polynomial is exactly 0 at every point. */
    static <T> boolean vanishesAt(Workbench<T> bench, Coefficients.Jacobi<Scaled<T>> matrix, List<T> points) {
        PolynomialValues<T> values =
                bench.kernels.polynomialValues(points, Collections.nCopies(points.size(), bench.field.one()));
        for (int k = 0; k < matrix.order(); k++) {
            bench.work.checkpoint();
            values.advance(
                    matrix.beta().get(k).mantissa(),
                    k == 0 ? bench.field.zero() : matrix.gamma().get(k - 1).mantissa());
        }
        return values.vanishes();
    }
}
