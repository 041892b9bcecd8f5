/** Closed forms on the line: a backend over rational functions of named symbols. */
@NullMarked
package org.wendroff.symbolic;

import org.jspecify.annotations.NullMarked;
