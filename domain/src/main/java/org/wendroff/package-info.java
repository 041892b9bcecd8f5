/** The way in: {@link org.wendroff.Solver}. */
@NullMarked
package org.wendroff;

import org.jspecify.annotations.NullMarked;
