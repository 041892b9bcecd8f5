/** The program: it assembles the commands, runs one, and turns whatever happens into an exit code. */
@NullMarked
package org.wendroff.app;

import org.jspecify.annotations.NullMarked;
