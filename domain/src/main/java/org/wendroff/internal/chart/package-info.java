/** The spectra placed in an arithmetic. The circle is unrolled onto a line here, so that what follows serves both. */
@NullMarked
package org.wendroff.internal.chart;

import org.jspecify.annotations.NullMarked;
