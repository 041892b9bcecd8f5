package org.wendroff.port.kernel;

import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Complex;

/**
 * The recurrence Φ_{k+1} = z Φ_k − conj(α_k) Φ*_k, as a loop takes or gives it. The lists are not copied.
 *
 * @param alpha α_0 … α_{n−2}
 * @param rhoSquared each 1 − |α_k|² as a value of its own, which keeps its digits where α_k is near the circle
 * @param boundary b_n, of modulus 1
 * @param <T> the type of the numbers
 */
public record VerblunskyCoefficients<T>(List<Complex<T>> alpha, List<T> rhoSquared, Complex<T> boundary) {
    /** Returns n. */
    public int order() {
        return alpha.size() + 1;
    }

    /** Returns the coefficients in another type of number. */
    public <U> VerblunskyCoefficients<U> map(Function<? super T, ? extends U> function) {
        return new VerblunskyCoefficients<>(
                Lists.map(alpha, a -> a.<U>map(function)), Lists.map(rhoSquared, function), boundary.<U>map(function));
    }
}
