package org.wendroff.problem;

import java.util.List;
import org.wendroff.spectrum.Spectrum;

/**
 * What is known of a matrix beside its spectrum and its leading spectra. Data that lacks the structure has no solution.
 * Later releases may add kinds.
 */
public sealed interface Structure {
    /** The diagonal is constant; on the circle, the matrix is real. Every spectrum is then its own mirror image. */
    record Symmetric() implements Structure {}

    /**
     * The matrix is its own mirror image, and so follows from its spectrum alone. On the circle the mirror image has the
     * coefficients −b_n conj(α_{n−2−k}).
     */
    record Persymmetric() implements Structure {}

    /**
     * A change of the last diagonal entry, or of b_n, gives a second spectrum. The two determine the matrix.
     *
     * @param spectrum its n eigenvalues
     */
    record Modified(Spectrum spectrum) implements Structure {}

    /**
     * A trailing block of any order has a given spectrum. That is the leading block of the mirror image, to which the
     * bands, the circuits and a member's list of values then refer.
     *
     * @param spectrum the eigenvalues of the last rows and columns
     */
    record TrailingBlock(Spectrum spectrum) implements Structure {}

    /**
     * The two spectra stem from line spectral frequencies. {@link Problem#ofLineSpectralFrequencies} poses the problem.
     *
     * @param frequencies as they were given, in an order that should ascend
     */
    record LineSpectralFrequencies(Spectrum frequencies) implements Structure {}

    /**
     * Each list holds only the lowest eigenvalues, and the member's model gives the order. {@link Problem#ofLowestModes} poses the problem.
     *
     * @param orders those of the leading blocks, ascending
     */
    record LowestModes(List<Integer> orders) implements Structure {
        /** Copies the list. */
        public LowestModes {
            orders = List.copyOf(orders);
        }
    }
}
