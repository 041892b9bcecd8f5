package org.wendroff.internal.geometry;

import java.util.List;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Scaled;

/** Builds and examines the matrices of one problem without rounding. Weights are in node order. */
public interface ExactBuilder<T, M extends Recurrence<T>> {
    Chart<T> chart();

    /** The matrix with these weights, by the classical procedure, which loses nothing in a field. */
    M orthogonalise(List<Scaled<T>> weights);

    /** Whether the leading block of the spectrum's size has exactly that spectrum. */
    boolean hasSpectrum(M matrix, Spectrum spectrum);

    /** The eigenvalues of a leading block, ascending. It refuses those that the field does not hold. */
    List<Scaled<T>> eigenvalues(M matrix, int order);
}
