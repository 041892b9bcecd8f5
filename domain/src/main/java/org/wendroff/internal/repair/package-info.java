/** Whether the spectra interlace as typed, and the moves within a tolerance that make them. */
@NullMarked
package org.wendroff.internal.repair;

import org.jspecify.annotations.NullMarked;
