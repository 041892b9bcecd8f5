package org.wendroff.internal.repair;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.chart.Layout;

/** Spectra that interlace, with the largest move that it took, if a tolerance allowed any. */
public record Repaired(Layout layout, Optional<BigDecimal> moved, List<String> warnings) {}
