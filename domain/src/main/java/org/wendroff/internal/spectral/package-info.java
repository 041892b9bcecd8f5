/** Eigenvalues, eigenvectors and counts of Jacobi and CMV matrices, and least squares. */
@NullMarked
package org.wendroff.internal.spectral;

import org.jspecify.annotations.NullMarked;
