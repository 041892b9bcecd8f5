/** The backend over {@code double}, and its results as EJML matrices. */
@NullMarked
package org.wendroff.doubles;

import org.jspecify.annotations.NullMarked;
