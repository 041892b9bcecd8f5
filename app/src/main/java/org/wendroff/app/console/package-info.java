/** The process's side of a run: its streams, its messages, its progress bar and its exit code. */
@NullMarked
package org.wendroff.app.console;

import org.jspecify.annotations.NullMarked;
