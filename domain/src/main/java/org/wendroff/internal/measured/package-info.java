/** Models against measured values: the most probable one, its residuals and its uncertainty. */
@NullMarked
package org.wendroff.internal.measured;

import org.jspecify.annotations.NullMarked;
