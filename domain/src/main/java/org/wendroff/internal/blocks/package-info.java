/** Several leading spectra: positive weights that meet them all, or a proof that there are none. */
@NullMarked
package org.wendroff.internal.blocks;

import org.jspecify.annotations.NullMarked;
