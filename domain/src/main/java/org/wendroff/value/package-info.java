/** Exact numbers, their units, and the errors that input can cause. */
@NullMarked
package org.wendroff.value;

import org.jspecify.annotations.NullMarked;
