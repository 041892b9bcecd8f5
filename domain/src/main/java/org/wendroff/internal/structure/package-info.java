/** What each structure changes in the steps of a solve. */
@NullMarked
package org.wendroff.internal.structure;

import org.jspecify.annotations.NullMarked;
