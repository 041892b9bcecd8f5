/** The composition root: it finds the backends, builds the service and the command line, and runs them. */
@NullMarked
package org.wendroff.app;

import org.jspecify.annotations.NullMarked;
