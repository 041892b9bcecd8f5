package org.wendroff.internal.geometry;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.problem.Model;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Scaled;

/** The vector in which a fit measures the distance between two matrices, and what its search needs to know of them. */
public interface Features<T, M extends Recurrence<T>> {
    /** The off-diagonal entry, over the scale, that stands in for 0 at the start of a search. */
    double WEAK_COUPLING = 0.01;
    /** The vector in its two halves, each of which is constant for a uniform matrix. */
    List<List<Scaled<T>>> halves(M matrix);

    /** The same of a user's model. */
    default List<List<Scaled<T>>> halvesOf(Model reference) {
        return halves(of(reference));
    }

    /** For each node, in node order, the derivatives of the whole vector by the logarithm of its weight. */
    List<List<T>> derivatives(M matrix);

    /** What a distance in this vector is multiplied by, to be one in the problem's own terms. */
    Scaled<T> unit();

    /** Whether adding a constant to the whole vector leaves the matrix as it is. */
    default boolean ignoresCommonShift() {
        return false;
    }

    /** A user's model, rounded once. */
    M of(Model model);

    /** A uniform matrix on the spectrum's scale. */
    M uniform();

    /** The matrix with noise added to each entry. */
    M perturbed(M matrix, Supplier<Scaled<T>> noise);

    /** The matrix with a weak coupling wherever it splits. */
    M connected(M matrix);

    /** A member of the family that resembles this matrix, which need not have the spectra. */
    FreePoints<T> memberNear(M matrix);

    /** What the author of a fit should know, given its largest residual. */
    default Optional<Diagnosis> warning(Model reference, double largestResidual) {
        return Optional.empty();
    }
}
