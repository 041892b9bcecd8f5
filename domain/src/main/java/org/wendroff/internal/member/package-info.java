/** One member of the family, and the conversions among its parameters, its free points and its weights. */
@NullMarked
package org.wendroff.internal.member;

import org.jspecify.annotations.NullMarked;
