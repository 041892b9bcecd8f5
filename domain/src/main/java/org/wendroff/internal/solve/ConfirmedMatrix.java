package org.wendroff.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.route.Candidate;
import org.wendroff.internal.route.Plan;
import org.wendroff.internal.route.Route;
import org.wendroff.problem.Member;
import org.wendroff.result.Check;
import org.wendroff.result.Fit;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;

/**
 * A matrix whose digits are confirmed, with all that its solution is made from.
 *
 * @param member the member that rebuilds it
 * @param candidates its computation, from which each further section confirms its own digits
 */
public record ConfirmedMatrix<T, M extends Recurrence<T>>(
        Route<T> route,
        InterlacedProblem interlaced,
        Member member,
        Confirmation<T, Candidate<T, M>> candidates,
        M matrix,
        int dimension,
        Optional<Check> check,
        Optional<Fit> fit) {
    /** The matrix as it is handed out: every digit of a coupling counts, and the other entries are on the spectrum's scale. */
    static <T, M extends Recurrence<T>> M confirm(Confirmation<T, Candidate<T, M>> candidates, Task<T, M> task) {
        List<ComputedValues<T>> parts = candidates.confirmAll(candidate -> List.of(
                Quantities.onScale(
                        candidate.matrix().entries(), candidate.chart().scale()),
                Quantities.relative(candidate.matrix().couplings())));
        return task.matrices()
                .of(task.spectra(), parts.get(0).scaled(), parts.get(1).scaled());
    }

    /** The same, with more to say. */
    public ConfirmedMatrix<T, M> warning(List<Diagnosis> more) {
        return new ConfirmedMatrix<>(
                route,
                interlaced.with(interlaced.moved().orElse(Rational.ZERO), more),
                member,
                candidates,
                matrix,
                dimension,
                check,
                fit);
    }

    static <T, M extends Recurrence<T>> ConfirmedMatrix<T, M> of(
            Task<T, M> task,
            Plan<T, M> plan,
            Confirmation<T, Candidate<T, M>> candidates,
            M matrix,
            Rational move,
            Optional<CheckResult> check) {
        Plan.Remarks remarks = plan.remarks().apply(matrix);
        return new ConfirmedMatrix<>(
                task.route(),
                task.interlaced().with(move, remarks.warnings()),
                plan.member(),
                candidates,
                matrix,
                plan.dimension(),
                check.map(Function.identity()),
                remarks.fit());
    }
}
