package org.wendroff.internal.fit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wendroff.result.Fit;
import org.wendroff.value.Diagnosis;

/** The report of a search, with what its reader should know. */
public record FitResult(BigDecimal start, BigDecimal distance, boolean converged, List<Diagnosis> warnings)
        implements Fit {
    public static final Diagnosis UNFINISHED =
            Diagnosis.of("the fit stopped at its limit of steps, so a nearer member may lie close by");

    /** A large log ratio of a chain's parts more often means a slip in the data than a poor model. */
    public static Optional<Diagnosis> largeChange(double logRatio) {
        double factor = Math.exp(logRatio);
        return factor > 2
                ? Optional.of(Diagnosis.of(String.format(
                        Locale.ROOT,
                        "the fit changes a mass or a spring by a factor of %.3g; check the unit, and that no mode is missing",
                        factor)))
                : Optional.empty();
    }
}
