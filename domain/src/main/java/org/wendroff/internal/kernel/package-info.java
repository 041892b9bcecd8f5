/** The O(n²) loops, each with a generic body. Our own backends may override them; they are no part of the API. */
@NullMarked
package org.wendroff.internal.kernel;

import org.jspecify.annotations.NullMarked;
