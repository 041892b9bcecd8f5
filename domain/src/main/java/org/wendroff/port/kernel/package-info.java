/** The port for speed: the O(n²) loops, which a backend may replace one at a time. */
@NullMarked
package org.wendroff.port.kernel;

import org.jspecify.annotations.NullMarked;
