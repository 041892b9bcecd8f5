package org.wendroff.internal.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.repair.RemainingTolerance;
import org.wendroff.internal.repair.Repair;
import org.wendroff.internal.spectral.Verification;
import org.wendroff.problem.Problem;
import org.wendroff.result.Check;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * The bounds that a passed check proved, each rounded up to two digits.
 *
 * @param move the most that a value has moved, in its unit, counting the misses that the tolerance allowed
 */
record CheckResult(List<BigDecimal> bounds, Rational move) implements Check {
    static <T> CheckResult of(
            NumericContext<T> context, Problem problem, Recurrence<T> matrix, Optional<RemainingTolerance> slack) {
        var verification = new Verification<>(context, problem);
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<Coefficients<Scaled<T>>> blocks = matrix.blocks(problem);
        List<BigDecimal> bounds = new ArrayList<>();
        Rational move = Rational.ZERO;
        for (Spectrum spectrum : Repair.spectra(problem)) {
            int b = bounds.size();
            List<Scaled<T>> radii = verification.radii(
                    blocks.get(b),
                    spectrum,
                    j -> slack.isEmpty() ? wide.zero() : wide.from(slack.get().eigenvalue(b, j)));
            bounds.add(RationalField.roundedUp(
                    wide.toRational(wide.divide(Collections.max(radii, wide::compare), verification.scale())), 2));
            for (int j = 0; slack.isPresent() && j < radii.size(); j++) {
                move = Collections.max(List.of(move, slack.get().move(b, j, wide.toRational(radii.get(j)))));
            }
        }
        return new CheckResult(List.copyOf(bounds), move);
    }

    @Override
    public BigDecimal bound() {
        return Collections.max(bounds);
    }

    @Override
    public String toString() {
        return "passed, with the bounds " + bounds;
    }
}
