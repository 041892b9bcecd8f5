/** From a member to its recurrence coefficients, and from those to polynomials, moments and chains. */
@NullMarked
package org.wendroff.internal.matrix;

import org.jspecify.annotations.NullMarked;
