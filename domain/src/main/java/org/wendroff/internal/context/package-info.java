/** What an algorithm computes with: an arithmetic of a known tier at one precision, its loops, and the limits on its work. */
@NullMarked
package org.wendroff.internal.context;

import org.jspecify.annotations.NullMarked;
