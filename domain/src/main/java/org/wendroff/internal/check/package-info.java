/** The check of a finished matrix, which reads its coefficients and the exact spectra, and nothing else. */
@NullMarked
package org.wendroff.internal.check;

import org.jspecify.annotations.NullMarked;
