/** The forward direction: counting and finding eigenvalues, eigenvectors, and the check of a finished matrix. */
@NullMarked
package org.wendroff.internal.spectral;

import org.jspecify.annotations.NullMarked;
