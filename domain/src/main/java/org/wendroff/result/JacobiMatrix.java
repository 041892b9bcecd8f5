package org.wendroff.result;

import java.util.Optional;

/**
 * The matrix of the recurrence P_{k+1} = (x − β_k) P_k − γ_k P_{k−1}. Its symmetric form has √γ_k beside the diagonal.
 *
 * @param <T> the backend's type of number
 */
public interface JacobiMatrix<T> {
    /** Returns n. */
    int order();

    /** Returns the diagonal β_0 … β_{n−1}. */
    Values<T> beta();

    /** Returns γ_1 … γ_{n−1}, all positive. */
    Values<T> gamma();

    /** Returns √γ_1 … √γ_{n−1}, if the arithmetic has square roots. */
    Optional<Values<T>> offDiagonal();
}
