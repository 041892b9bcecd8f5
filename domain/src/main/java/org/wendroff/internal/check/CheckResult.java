package org.wendroff.internal.check;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.result.Check;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The bounds that a passed check proved, each rounded up to two digits. */
public record CheckResult(List<BigDecimal> bounds) implements Check {
    /** Checks in a field, where a miss can only be a fault of ours. */
    public static <T, M extends Recurrence<T>> CheckResult exactly(ExactBuilder<T, M> builder, M matrix) {
        List<Spectrum> all = Problems.spectra(builder.chart().spectra.problem);
        for (Spectrum spectrum : all) {
            if (!builder.hasSpectrum(matrix, spectrum)) {
                throw new IllegalStateException(
                        "the exact polynomial of degree " + spectrum.size() + " misses its zeros");
            }
        }
        return new CheckResult(Collections.nCopies(all.size(), BigDecimal.ZERO));
    }

    /** Checks by counting eigenvalues, which may miss their points by rounding and by this slack. */
    public static <T> CheckResult byCounting(
            RoundedContext<T> context, InterlacedSpectra spectra, Recurrence<T> matrix, Rational slack) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Scaled<T> scale = spectra.scale(context);
        var count = new EigenvalueCount<>(context, matrix, scale);
        Scaled<T> farthest = wide.add(count.rounding(), wide.from(slack));
        return new CheckResult(Lists.map(Problems.spectra(spectra.problem), spectrum -> {
            Scaled<T> radius = Collections.max(count.radii(spectrum, j -> farthest), wide::compare);
            return RationalField.roundedUp(wide.toRational(wide.divide(radius, scale)), 2);
        }));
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
