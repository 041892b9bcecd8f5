package org.wendroff.port.kernel;

import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Complex;

/**
 * Szegő's recurrence as maps of the plane, with no division. Let h = e^(iθ/2) and x + iy = Φ_k(h²) / h^k, up to a positive
 * factor. Step k multiplies x + iy by h, and then sets y ← y + l x and x ← κ x + l y, in that order. Where Re α_k &lt; 0, x and
 * y trade places in those two shears. With p = 1 + |Re α_k|, l is Im α_k / p and κ is ρ_k² / p².
 *
 * @param slopes each l, which is at most 1 in size
 * @param couplings each κ, the determinant of its step
 * @param swaps whether x and y trade places
 * @param end a positive multiple of the principal root of b_n
 * @param <T> the type of the numbers
 */
public record SzegoShears<T>(List<T> slopes, List<T> couplings, List<Boolean> swaps, Complex<T> end) {
    /** Returns the steps of a matrix. As in a phase count, ρ² is read only where |α| &gt; 1/2. */
    public static <T> SzegoShears<T> of(OrderedField<T> field, VerblunskyCoefficients<T> matrix) {
        var complexes = new Complexes<>(field);
        T one = field.one();
        T quarter = field.divide(one, field.from(4));
        Function<Complex<T>, T> pivot = a -> field.add(one, field.abs(a.re()));
        List<T> couplings = Lists.zip(matrix.alpha(), matrix.rhoSquared(), (a, rhoSquared) -> {
            T norm = complexes.norm(a);
            T p = pivot.apply(a);
            return field.divide(
                    field.compare(norm, quarter) > 0 ? rhoSquared : field.subtract(one, norm), field.multiply(p, p));
        });
        Complex<T> b = matrix.boundary();
        T slope = field.divide(b.im(), pivot.apply(b));
        return new SzegoShears<>(
                Lists.map(matrix.alpha(), a -> field.divide(a.im(), pivot.apply(a))),
                couplings,
                Lists.map(matrix.alpha(), a -> field.signum(a.re()) < 0),
                field.signum(b.re()) >= 0
                        ? new Complex<>(one, slope)
                        : new Complex<>(field.abs(slope), field.signum(slope) < 0 ? field.negate(one) : one));
    }

    /** Returns the steps in another type of number. */
    public <U> SzegoShears<U> map(Function<? super T, ? extends U> function) {
        return new SzegoShears<>(
                Lists.map(slopes, function), Lists.map(couplings, function), swaps, end.<U>map(function));
    }
}
