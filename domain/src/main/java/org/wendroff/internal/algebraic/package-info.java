/** The real number fields that hold the sines of exact points on the circle. */
@NullMarked
package org.wendroff.internal.algebraic;

import org.jspecify.annotations.NullMarked;
