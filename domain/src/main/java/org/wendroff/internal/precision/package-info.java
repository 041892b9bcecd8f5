/** How computed values become a result's: as they are, or once two precisions agree on their digits. */
@NullMarked
package org.wendroff.internal.precision;

import org.jspecify.annotations.NullMarked;
