/** Numbers and polynomials as people write them. */
@NullMarked
package org.wendroff.internal.expression;

import org.jspecify.annotations.NullMarked;
