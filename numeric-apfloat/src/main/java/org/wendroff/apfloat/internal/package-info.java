/** Apfloat behind the ports. */
@NullMarked
package org.wendroff.apfloat.internal;

import org.jspecify.annotations.NullMarked;
