/** The commands. Each reads, calls the solver and writes. */
@NullMarked
package org.wendroff.app.command;

import org.jspecify.annotations.NullMarked;
