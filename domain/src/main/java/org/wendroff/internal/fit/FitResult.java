package org.wendroff.internal.fit;

import java.math.BigDecimal;
import java.util.List;
import org.wendroff.result.Fit;
import org.wendroff.value.Diagnosis;

/** The report of a search, with what its reader should know. */
public record FitResult(BigDecimal start, BigDecimal distance, boolean converged, List<Diagnosis> warnings)
        implements Fit {}
