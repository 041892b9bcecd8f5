/** Arithmetic built on the ports: wide exponents, complex numbers, rationals, and the domain's own many-digit numbers. */
@NullMarked
package org.wendroff.internal.number;

import org.jspecify.annotations.NullMarked;
