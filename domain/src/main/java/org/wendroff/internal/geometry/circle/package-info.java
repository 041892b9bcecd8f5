/** The unit circle: CMV matrices and their Verblunsky coefficients. */
@NullMarked
package org.wendroff.internal.geometry.circle;

import org.jspecify.annotations.NullMarked;
