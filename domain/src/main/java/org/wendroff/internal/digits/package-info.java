/** Big-integer and big-decimal routines that exact values need and the JDK lacks. */
@NullMarked
package org.wendroff.internal.digits;

import org.jspecify.annotations.NullMarked;
