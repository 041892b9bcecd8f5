package org.wendroff.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.RemainingTolerance;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.result.Check;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * The bounds that a passed check proved, each rounded up to two digits.
 *
 * @param move the most that a value has moved, in its unit, counting the misses that the tolerance allowed
 */
public record CheckResult(List<BigDecimal> bounds, Rational move) implements Check {
    /** Checks in a field, where a miss can only be a fault of ours. */
    public static <T, M extends Recurrence<T>> CheckResult exactly(ExactBuilder<T, M> builder, M matrix) {
        List<Spectrum> all = Problems.spectra(builder.chart().spectra.problem);
        for (Spectrum spectrum : all) {
            if (!builder.hasSpectrum(matrix, spectrum)) {
                throw new IllegalStateException(
                        "the exact polynomial of degree " + spectrum.size() + " misses its zeros");
            }
        }
        return new CheckResult(Collections.nCopies(all.size(), BigDecimal.ZERO), Rational.ZERO);
    }

    /** Checks by counting eigenvalues, which may miss their points by rounding and by what is left of a tolerance. */
    public static <T> CheckResult byCounting(
            RoundedContext<T> context,
            InterlacedSpectra spectra,
            Recurrence<T> matrix,
            Optional<RemainingTolerance> slack) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Scaled<T> scale = spectra.scale(context);
        var count = new EigenvalueCount<>(context, matrix, scale);
        List<BigDecimal> bounds = new ArrayList<>();
        Rational move = Rational.ZERO;
        for (Spectrum spectrum : Problems.spectra(spectra.problem)) {
            int b = bounds.size();
            List<Scaled<T>> radii = count.radii(
                    spectrum,
                    j -> slack.isEmpty() ? wide.zero() : wide.from(slack.get().eigenvalue(b, j)));
            bounds.add(RationalField.roundedUp(
                    wide.toRational(wide.divide(Collections.max(radii, wide::compare), scale)), 2));
            for (int j = 0; slack.isPresent() && j < radii.size(); j++) {
                move = RationalField.larger(move, slack.get().move(b, j, wide.toRational(radii.get(j))));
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
