/** Reads lists, problems and matrices as people save them. Start at {@link org.wendroff.io.read.Inputs}. */
@NullMarked
package org.wendroff.io.read;

import org.jspecify.annotations.NullMarked;
