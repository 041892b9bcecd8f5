/** Spectra and their exact combinatorics: bands, circuits and the cone. Nothing here rounds. Indices start at 0. */
@NullMarked
package org.wendroff.spectrum;

import org.jspecify.annotations.NullMarked;
