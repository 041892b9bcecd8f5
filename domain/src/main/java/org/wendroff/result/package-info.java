/**
 * What the solver returns. All of it is immutable and safe to share among threads. Only the solver implements these
 * interfaces, so later releases may add methods to them.
 */
@NullMarked
package org.wendroff.result;

import org.jspecify.annotations.NullMarked;
