package org.wendroff.result;

import java.util.List;
import java.util.Optional;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Cone;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;

/**
 * One matrix with the prescribed spectra. The matrix is ready; the rest is computed when asked for, in O(n²) time unless
 * stated. Such a method throws a {@link PrecisionException} if the precision cannot deliver the values, and an
 * {@link InvalidInputException} if they are irrational in exact arithmetic, undefined for this problem, or too many.
 *
 * @param <T> the backend's type of number
 */
public interface Solution<T> {
    /** Returns a problem that solves to this matrix: the one posed, with a fit or a sample replaced by its result. */
    Problem problem();

    /** Returns the spectra solved for, the family and the warnings. */
    Analysis<T> analysis();

    /** Returns the check, unless it was turned off. A matrix that fails it is never returned. */
    Optional<Check> check();

    /** Returns the report of the search, if the member is a fit. */
    Optional<Fit> fit();

    /** Returns the quadrature weights, summing to 1. Like {@link #parameters} they are in node order, not as given. */
    Values<T> weights();

    /** Returns the natural logarithms of the weights, if the arithmetic has logarithms. */
    Optional<Values<T>> logWeights();

    /** Returns the one factor that turns the weights into the paper's: their total mass there. */
    Values<T> weightScale();

    /** Returns the weights in the paper's scale: each of {@link #weights} times {@link #weightScale}. */
    Values<T> paperWeights();

    /**
     * Returns the parameters t_j in node order. They are unique up to one factor for each band. A {@link Member} takes its
     * values in the order in which the spectrum was given, where node j stands at {@link Cone#position}.
     */
    Values<T> parameters();

    /** Returns the trailing spectrum, in node order: the free points and the shared points. On the circle, radians. */
    Values<T> trailing();

    /** Returns the zeros, ascending, of each polynomial of degree 0 … n, in O(n³) time. On the circle, radians. */
    List<Values<T>> zeros();
}
