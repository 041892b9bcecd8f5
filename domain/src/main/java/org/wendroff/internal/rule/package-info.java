/** Quadrature rules: from a measure to a confirmed matrix, on to its nodes and weights, and the check of both. */
@NullMarked
package org.wendroff.internal.rule;

import org.jspecify.annotations.NullMarked;
