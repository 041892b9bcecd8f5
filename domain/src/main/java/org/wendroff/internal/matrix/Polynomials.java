package org.wendroff.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.Field;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Complex;

/** The coefficients, ascending, of a recurrence's polynomials. */
public final class Polynomials {
    private Polynomials() {}

    /** P_0 … P_n. */
    public static <V> List<List<V>> monic(Field<V> field, Coefficients.Jacobi<V> matrix, Parallelism parallelism) {
        List<List<V>> all = new ArrayList<>(List.of(List.of(field.one())));
        for (int k = 0; k < matrix.order(); k++) {
            parallelism.checkpoint();
            List<V> next = new ArrayList<>(Lists.concat(List.of(field.zero()), all.get(k)));
            subtractMultiple(field, next, matrix.beta().get(k), all.get(k));
            if (k > 0) {
                subtractMultiple(field, next, matrix.gamma().get(k - 1), all.get(k - 1));
            }
            all.add(next);
        }
        return all;
    }

    private static <V> void subtractMultiple(Field<V> field, List<V> target, V factor, List<V> polynomial) {
        for (int i = 0; i < polynomial.size(); i++) {
            target.set(i, field.subtract(target.get(i), field.multiply(factor, polynomial.get(i))));
        }
    }

    /** Φ_0 … Φ_{n−1}. */
    public static <V> List<List<Complex<V>>> opuc(
            Field<V> field, Coefficients.Verblunsky<V> matrix, Parallelism parallelism) {
        List<List<Complex<V>>> all = new ArrayList<>(List.of(List.of(new Complexes<>(field).of(field.one()))));
        for (Complex<V> alpha : matrix.alpha()) {
            parallelism.checkpoint();
            all.add(szego(field, Lists.last(all), alpha));
        }
        return all;
    }

    /** z Φ − conj(α) Φ*, which is paraorthogonal when |α| = 1. */
    public static <V> List<Complex<V>> szego(Field<V> field, List<Complex<V>> phi, Complex<V> alpha) {
        var complexes = new Complexes<>(field);
        int degree = phi.size() - 1;
        return Lists.tabulate(degree + 2, i -> {
            Complex<V> shifted = i == 0 ? complexes.of(field.zero()) : phi.get(i - 1);
            return i > degree
                    ? shifted
                    : complexes.subtract(shifted, complexes.conjugate(complexes.multiply(alpha, phi.get(degree - i))));
        });
    }
}
