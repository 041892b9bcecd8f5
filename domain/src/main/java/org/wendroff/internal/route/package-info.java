/** What differs between exact and rounded work. A run's route is chosen once, from its backend. */
@NullMarked
package org.wendroff.internal.route;

import org.jspecify.annotations.NullMarked;
