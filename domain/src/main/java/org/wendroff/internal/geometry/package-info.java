/** What the line and the circle share, and the interfaces behind which they differ. Each has a package of its own. */
@NullMarked
package org.wendroff.internal.geometry;

import org.jspecify.annotations.NullMarked;
