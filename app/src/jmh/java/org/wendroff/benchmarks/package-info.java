/** JMH benchmarks of the exported API in doubles, their baselines, and the tables that compare them. */
@NullMarked
package org.wendroff.benchmarks;

import org.jspecify.annotations.NullMarked;
