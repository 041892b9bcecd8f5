/** The contract suite that every backend passes. Extend {@link org.wendroff.testkit.BackendContract}. */
@NullMarked
package org.wendroff.testkit;

import org.jspecify.annotations.NullMarked;
