package org.wendroff.internal.geometry;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/**
 * The input of the forward problem: a user's matrix, the orders of its leading blocks, and the unit of the answer.
 *
 * @param <P> the kind of problem that its spectra pose
 */
public interface GivenMatrix<P extends Problem> {
    Geometry geometry();

    int order();

    List<Integer> orders();

    /** The matrix, rounded once. */
    <T> Recurrence<T> recurrence(RoundedContext<T> context);

    /** Its {@link Recurrence#entries} and couplings as they were given. */
    Recurrence<Rational> exactly();

    /** The problem whose eigenvalues are within this distance of these, if all are of a kind that exact arithmetic holds. */
    Optional<P> recognised(List<List<Rational>> eigenvalues, Rational distance);

    /** The eigenvalues of each leading block and then of the whole, in the unit of the answer. */
    <T> List<Quantities<T>> inUnit(RoundedContext<T> context, List<List<Scaled<T>>> eigenvalues);

    /** The problem with those values. */
    P problem(List<List<Rational>> spectra, Tolerance tolerance, Member member);

    /** The same problem with a member. */
    P withMember(P problem, Member member);

    static void requireUnit(boolean suits, Unit unit, String kind) {
        if (!suits) {
            throw new InvalidInputException("the unit " + unit + " does not suit a " + kind + " matrix");
        }
    }
}
