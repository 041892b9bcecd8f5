/** The real line: Jacobi matrices, and the chains of masses and springs that they describe. */
@NullMarked
package org.wendroff.internal.geometry.line;

import org.jspecify.annotations.NullMarked;
