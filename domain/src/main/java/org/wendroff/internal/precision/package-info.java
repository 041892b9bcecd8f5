/** A backend at one working precision, and the confirming of digits across several. */
@NullMarked
package org.wendroff.internal.precision;

import org.jspecify.annotations.NullMarked;
