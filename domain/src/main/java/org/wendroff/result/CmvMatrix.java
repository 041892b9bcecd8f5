package org.wendroff.result;

import java.util.Optional;

/**
 * The unitary five-diagonal matrix C = L M of the recurrence Φ_{k+1} = z Φ_k − conj(α_k) Φ*_k. With
 * Θ_k = [conj(α_k), ρ_k; ρ_k, −α_k], L = Θ_0 ⊕ Θ_2 ⊕ … and M = 1 ⊕ Θ_1 ⊕ …; the last block is conj(b_n) alone.
 *
 * @param <T> the backend's type of number
 */
public interface CmvMatrix<T> {
    /** Returns n. */
    int order();

    /** Returns α_0 … α_{n−2}, inside the unit circle. */
    ComplexValues<T> alpha();

    /** Returns ρ_k = √(1 − |α_k|²), all positive. */
    Values<T> rho();

    /** Returns ρ_k², if the arithmetic is exact. They lie in its field, where the ρ's as a rule do not. */
    default Optional<Values<T>> rhoSquared() {
        return Optional.empty();
    }

    /** Returns b_n, on the unit circle, as a list of one value: it has the same text and exact forms as the α's. */
    ComplexValues<T> boundary();

    /** Returns the five diagonals, row by row: entry (i, j) is at 5i + (j − i + 2), and is 0 outside the matrix. */
    ComplexValues<T> band();
}
