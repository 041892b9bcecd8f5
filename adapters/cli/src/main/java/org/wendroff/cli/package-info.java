/** The command line: its parser, its console, its files and its exit codes. */
@NullMarked
package org.wendroff.cli;

import org.jspecify.annotations.NullMarked;
