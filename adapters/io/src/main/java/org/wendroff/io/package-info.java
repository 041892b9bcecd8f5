/** What the readers and the writers share: a problem as text, and the names of the keys in its files. */
@NullMarked
package org.wendroff.io;

import org.jspecify.annotations.NullMarked;
