/** The member nearest to a reference, or to constant coefficients. */
@NullMarked
package org.wendroff.internal.fit;

import org.jspecify.annotations.NullMarked;
