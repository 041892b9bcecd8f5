/** What to solve: the spectra, how far they may move, and which member of the family to build. */
@NullMarked
package org.wendroff.problem;

import org.jspecify.annotations.NullMarked;
