package org.wendroff.internal.blocks;

import java.util.List;
import org.wendroff.value.Rational;

/**
 * Weights near the default member, as exact numbers that any precision can start from.
 *
 * @param rows the independent conditions that they meet
 */
public record Centre(List<Rational> weights, List<Integer> rows) {}
