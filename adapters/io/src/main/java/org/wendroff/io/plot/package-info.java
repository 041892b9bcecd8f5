/** Figures of spectra and coefficients, as SVG. Their size does not grow with the order of the matrix. */
@NullMarked
package org.wendroff.io.plot;

import org.jspecify.annotations.NullMarked;
