/** Finds the backends, built in and plugged in, and selects one by the text of a precision. */
@NullMarked
package org.wendroff.app.backend;

import org.jspecify.annotations.NullMarked;
