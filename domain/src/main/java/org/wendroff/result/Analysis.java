package org.wendroff.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What is known of a solvable problem before any matrix is built.
 *
 * @param <T> the backend's type of number
 */
public interface Analysis<T> {
    /** Returns the eigenvalues solved for, after any move, in node order; on the circle, radians. */
    Values<T> spectrum();

    /** Returns the leading spectra solved for, smallest first, each ascending. */
    List<Values<T>> leading();

    /** Returns the largest move of a value, in the spectrum's unit and rounded up, if the problem has a tolerance. */
    Optional<BigDecimal> moved();

    /** Returns the number of free parameters of the matrix. */
    int dimension();

    /** Returns all solutions at once, unless there are several leading spectra, or a structure leaves only one matrix. */
    Optional<Family<T>> family();

    /** Returns sentences about the problem that its author should read; usually none. */
    List<String> warnings();

    /** Returns the modified spectrum, or that of the trailing block, as it was solved for, if the problem has one. */
    default Optional<Values<T>> secondSpectrum() {
        return Optional.empty();
    }
}
