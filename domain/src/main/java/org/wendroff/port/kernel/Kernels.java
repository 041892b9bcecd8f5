package org.wendroff.port.kernel;

import java.util.List;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/**
 * The loops that take O(n²) time and O(n) memory. Each has a generic body, and a backend overrides those that it can run
 * faster. Later releases may add loops, each with such a body.
 *
 * <p>A loop trusts its arguments, leaves them unchanged and makes no decisions. Its arguments are finite, scaled to
 * moderate size, and not empty. Its result must equal that of the generic body to within rounding, and must not depend
 * on the number of threads. It passes a {@link Parallelism#checkpoint} at least once, and should do so every few
 * milliseconds; {@link Parallelism#tabulate} and {@link Pipeline} pass them on its behalf.
 *
 * @param <T> the type of the numbers
 */
public interface Kernels<T> {
    /** Stands for a count that met an overflow, and so proves nothing. */
    int NO_COUNT = Integer.MIN_VALUE;

    /** Returns the generic loops over an arithmetic. They use its four operations, its signs and {@code toDouble}. */
    static <T> Kernels<T> generic(OrderedField<T> arithmetic, Parallelism parallelism) {
        record Generic<T>(OrderedField<T> arithmetic, Parallelism parallelism) implements Kernels<T> {}
        return new Generic<>(arithmetic, parallelism);
    }

    /** Returns the arithmetic that the generic bodies compute in. */
    OrderedField<T> arithmetic();

    /** Returns the threads, the progress and the cancellation of the work that these loops serve. */
    Parallelism parallelism();

    /** Returns, for each point a, ∏ |a − b| over the others b that differ from it. There may be no points or no others. */
    default List<Scaled<T>> distanceProducts(Points<T> points, Points<T> others) {
        return new DistanceLoops<>(arithmetic(), parallelism()).distanceProducts(points, others);
    }

    /**
     * Returns the parts of a secular function at each point.
     *
     * @param poles the x_i, strictly ascending
     * @param residues a t_i for each pole
     * @param gaps ascending indices: point i lies between the poles gaps[i] and gaps[i] + 1
     */
    default List<PoleSums<T>> poleSums(List<T> poles, List<T> residues, Points<T> points, int[] gaps) {
        return new DistanceLoops<>(arithmetic(), parallelism()).poleSums(poles, residues, points, gaps);
    }

    /**
     * Returns the Jacobi matrix of a measure, by the rotations of Gragg and Harrod. The nodes are added in the order given.
     *
     * @param nodes each above all those before it, or below them all
     * @param weights a positive weight for each node, in any scale
     */
    default JacobiCoefficients<T> lineSweep(List<T> nodes, List<T> weights) {
        return new LineLoops<>(arithmetic(), parallelism()).lineSweep(nodes, weights, nodes.size());
    }

    /** Returns the leading block of this order of {@link #lineSweep}, in O(n · order) time: no entry depends on a later one. */
    default JacobiCoefficients<T> leadingLineSweep(List<T> nodes, List<T> weights, int order) {
        return new LineLoops<>(arithmetic(), parallelism()).lineSweep(nodes, weights, order);
    }

    /**
     * Returns the Verblunsky coefficients of a measure on the circle. The nodes are added in the order given.
     *
     * @param nodes points of modulus 1, of which some may have rounded alike
     * @param weights a positive weight for each node, in any scale
     * @param tiny about ε², to be added to Im(α v) so that equal nodes do not make 1 − α v vanish
     */
    default VerblunskyCoefficients<T> circleSweep(List<Complex<T>> nodes, List<T> weights, T tiny) {
        return new CircleLoops<>(arithmetic(), parallelism()).circleSweep(nodes, weights, tiny, nodes.size());
    }

    /** Returns the same of {@link #circleSweep}. Below the order n, the next α stands in the boundary's place. */
    default VerblunskyCoefficients<T> leadingCircleSweep(List<Complex<T>> nodes, List<T> weights, T tiny, int order) {
        return new CircleLoops<>(arithmetic(), parallelism()).circleSweep(nodes, weights, tiny, order);
    }

    /** Returns, for each point, the number of eigenvalues below it, or {@link #NO_COUNT}. The points are in any order. */
    default int[] sturmCounts(JacobiCoefficients<T> matrix, List<T> points) {
        return new LineLoops<>(arithmetic(), parallelism()).sturmCounts(matrix, points);
    }

    /**
     * Returns, for each point z = e^(iθ), the whole turns in the phase of b_n z Φ_{n−1} / Φ*_{n−1}, or {@link #NO_COUNT}.
     * The count rises by one at each eigenvalue. θ is taken in (−π, π], by the sign of Im z.
     *
     * @param tiny as for {@link #circleSweep}
     */
    default int[] phaseCounts(VerblunskyCoefficients<T> matrix, List<Complex<T>> points, T tiny) {
        return new CircleLoops<>(arithmetic(), parallelism()).phaseCounts(matrix, points, tiny);
    }

    /**
     * Returns det(J − x) at each point x, by the three-term recurrence. Its sign is that of (−1)^count, and it must be the
     * exact determinant of a matrix within a few roundings of J, entry by entry: the check relies on that.
     */
    default List<Scaled<T>> lineDeterminants(JacobiCoefficients<T> matrix, List<T> points) {
        return new Shooting.OnLine<>(arithmetic(), parallelism(), matrix).determinants(points);
    }

    /**
     * Returns Im(h (x + iy) · end) after the last step, for each h = e^(iθ/2). It is a constant times ∏ sin((θ − θ_j)/2) over
     * the eigenvalues. No step may turn x + iy by more than a few roundings from its true direction: the check relies on that.
     */
    default List<Scaled<T>> circleDeterminants(SzegoShears<T> matrix, List<Complex<T>> halves) {
        return new Shooting.OnCircle<>(arithmetic(), parallelism(), matrix).determinants(halves);
    }

    /**
     * Returns, for each point near an eigenvalue, the mass of its eigenvector in one row.
     *
     * @param twists a row for each point; or none, and then each is a row in which the eigenvector is about its largest
     */
    default List<RowMass<T>> lineMasses(JacobiCoefficients<T> matrix, List<T> points, List<Integer> twists, int row) {
        return new Shooting.OnLine<>(arithmetic(), parallelism(), matrix).masses(points, twists, row);
    }

    /** Returns what {@link #lineMasses} does, for the points h² of the circle. */
    default List<RowMass<T>> circleMasses(
            SzegoShears<T> matrix, List<Complex<T>> halves, List<Integer> twists, int row) {
        return new Shooting.OnCircle<>(arithmetic(), parallelism(), matrix).masses(halves, twists, row);
    }
}
