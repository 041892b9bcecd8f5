/**
 * Arithmetic, linear algebra and loops over doubles. HotSpot vectorises a loop only if it is short, has no branch, and
 * uses one index for all its arrays; that is why each step here is cut into several loops.
 */
@NullMarked
package org.wendroff.doubles.internal;

import org.jspecify.annotations.NullMarked;
