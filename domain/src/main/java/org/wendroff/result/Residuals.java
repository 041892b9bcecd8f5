package org.wendroff.result;

import java.math.BigDecimal;
import java.util.List;

/**
 * A result's values less those that were given, in their unit and their order.
 *
 * @param spectrum those of the whole matrix
 * @param leading those of each leading block, smallest first
 */
public record Residuals(List<BigDecimal> spectrum, List<List<BigDecimal>> leading) {}
