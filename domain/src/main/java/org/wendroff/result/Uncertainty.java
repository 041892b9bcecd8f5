package org.wendroff.result;

import java.math.BigDecimal;
import java.util.List;

/**
 * One standard deviation of each part, in its own unit, to first order in the errors of the values.
 *
 * @param massesOrDiagonal those of a chain's masses, or else of the β's
 * @param springsOrOffDiagonal those of its springs, or else of the √γ's
 */
public record Uncertainty(List<BigDecimal> massesOrDiagonal, List<BigDecimal> springsOrOffDiagonal) {}
