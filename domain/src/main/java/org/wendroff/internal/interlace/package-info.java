/** The verdict on interlacing, and the moves within a tolerance that reach it. */
@NullMarked
package org.wendroff.internal.interlace;

import org.jspecify.annotations.NullMarked;
