/** The steps of a solver's jobs, and the results that it hands out. */
@NullMarked
package org.wendroff.internal.solve;

import org.jspecify.annotations.NullMarked;
