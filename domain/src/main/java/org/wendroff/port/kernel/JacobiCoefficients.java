package org.wendroff.port.kernel;

import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.number.Lists;

/**
 * The recurrence P_{k+1} = (x − β_k) P_k − γ_k P_{k−1}, as a loop takes or gives it. The lists are not copied.
 *
 * @param beta β_0 … β_{n−1}
 * @param gamma γ_1 … γ_{n−1}
 * @param <T> the type of the numbers
 */
public record JacobiCoefficients<T>(List<T> beta, List<T> gamma) {
    /** Returns n. */
    public int order() {
        return beta.size();
    }

    /** Returns the coefficients in another type of number. */
    public <U> JacobiCoefficients<U> map(Function<? super T, ? extends U> function) {
        return new JacobiCoefficients<>(Lists.map(beta, function), Lists.map(gamma, function));
    }
}
