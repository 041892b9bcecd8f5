/** One class for each kind of member, which checks it against the problem and plans its matrix. */
@NullMarked
package org.wendroff.internal.choice;

import org.jspecify.annotations.NullMarked;
