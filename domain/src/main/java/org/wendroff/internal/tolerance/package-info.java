/** Moves values within a tolerance until two spectra interlace. It works in fractions, in the unit of the input. */
@NullMarked
package org.wendroff.internal.tolerance;

import org.jspecify.annotations.NullMarked;
