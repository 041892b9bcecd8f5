/**
 * Quadrature rules and recurrences from a measure. {@code Solver.rule} turns a {@link org.wendroff.rule.RuleProblem} into
 * a {@link org.wendroff.rule.Rule}.
 */
@NullMarked
package org.wendroff.rule;

import org.jspecify.annotations.NullMarked;
