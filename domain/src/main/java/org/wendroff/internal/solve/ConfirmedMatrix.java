package org.wendroff.internal.solve;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.Recurrence;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.DigitConfirmation;
import org.wendroff.internal.precision.Precision;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.Check;
import org.wendroff.result.Fit;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/**
 * A matrix whose digits are confirmed, with all that its solution is made from.
 *
 * @param problem the problem as posed, with the member that rebuilds this matrix
 * @param released the coefficients as they are handed out
 */
public record ConfirmedMatrix<T>(
        Problem problem,
        Precision<T> precision,
        DigitConfirmation<T, Candidate<T>> ladder,
        Recurrence<T> released,
        Analysis<T> analysis,
        Optional<Check> check,
        Optional<Fit> fit) {

    /** Climbs the ladder until the coefficients agree. */
    static <T> Recurrence<T> release(DigitConfirmation<T, Candidate<T>> ladder, boolean circle) {
        List<List<Scaled<T>>> parts = Lists.map(ladder.settleAll(ConfirmedMatrix::sections), ComputedValues::scaled);
        if (!circle) {
            return new Recurrence<>(new Coefficients.Jacobi<>(parts.get(1), parts.get(0)), List.of());
        }
        List<Complex<Scaled<T>>> points = Lists.zip(parts.get(1), parts.get(2), Complex::new);
        int last = parts.get(0).size();
        return new Recurrence<>(
                new Coefficients.Verblunsky<>(points.subList(0, last), parts.get(0), points.get(last)),
                points.subList(last + 1, points.size()));
    }

    private static <T> List<Quantities<T>> sections(Candidate<T> candidate) {
        Recurrence<T> matrix = candidate.recurrence();
        Quantities<T> couplings = Quantities.relative(matrix.whole().couplings());
        Scaled<T> scale = candidate.chart().scale();
        if (!candidate.chart().layout.circle) {
            return List.of(couplings, Quantities.onScale(matrix.jacobi().beta(), scale));
        }
        List<Complex<Scaled<T>>> points = Lists.flatten(
                List.of(matrix.verblunsky().alpha(), List.of(matrix.verblunsky().boundary()), matrix.closings()));
        return List.of(
                couplings,
                Quantities.onScale(Lists.map(points, Complex::re), scale),
                Quantities.onScale(Lists.map(points, Complex::im), scale));
    }
}
