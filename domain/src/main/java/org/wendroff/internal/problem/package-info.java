/** Small views of a problem that several steps share. */
@NullMarked
package org.wendroff.internal.problem;

import org.jspecify.annotations.NullMarked;
