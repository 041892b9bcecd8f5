/** Results as files: a {@link org.wendroff.io.write.Report} describes one, and a writer for each format spells it. */
@NullMarked
package org.wendroff.io.write;

import org.jspecify.annotations.NullMarked;
