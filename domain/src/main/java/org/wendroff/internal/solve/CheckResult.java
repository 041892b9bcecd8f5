package org.wendroff.internal.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import org.wendroff.internal.matrix.Recurrence;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Scaled;
import org.wendroff.internal.number.Wide;
import org.wendroff.internal.precision.Workbench;
import org.wendroff.internal.spectral.Verification;
import org.wendroff.problem.Problem;
import org.wendroff.result.Check;
import org.wendroff.spectrum.Spectrum;

/** The bounds that a passed check proved, each rounded up to two digits. */
record CheckResult(List<BigDecimal> bounds) implements Check {
    static <T> CheckResult of(Workbench<T> bench, Problem problem, Recurrence<T> matrix) {
        var verification = new Verification<>(bench, problem);
        Wide<T> wide = bench.wide;
        List<Spectrum> spectra = Lists.concat(problem.leading(), List.of(problem.spectrum()));
        return new CheckResult(Lists.zip(matrix.blocks(problem), spectra, (block, spectrum) -> {
            Scaled<T> widest = Collections.max(verification.radii(block, spectrum, j -> wide.zero()), wide::compare);
            return wide.toRational(wide.divide(widest, verification.scale()))
                    .toDecimal(12)
                    .round(new MathContext(2, RoundingMode.UP));
        }));
    }

    @Override
    public BigDecimal bound() {
        return Collections.max(bounds);
    }
}
