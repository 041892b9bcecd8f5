package org.wendroff.internal.geometry;

import java.util.List;
import java.util.function.Supplier;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Scaled;

/** Builds and examines the matrices of one problem without rounding. Weights are in node order. */
public interface ExactBuilder<T, M extends Recurrence<T>> {
    Chart<T> chart();

    /** A member's matrix, from whichever of its forms the field holds. The classical procedures lose nothing there. */
    M build(Supplier<List<Scaled<T>>> weights, Supplier<FreePoints<T>> freePoints);

    /** Whether the leading block of the spectrum's size has exactly that spectrum. */
    boolean hasSpectrum(M matrix, Spectrum spectrum);

    /** The eigenvalues of a leading block, ascending. It refuses those that the field does not hold. */
    List<Scaled<T>> eigenvalues(M matrix, int order);
}
