/** A matrix whose eigenvalues are within the tolerance of the values, where none may have them exactly. */
@NullMarked
package org.wendroff.internal.near;

import org.jspecify.annotations.NullMarked;
