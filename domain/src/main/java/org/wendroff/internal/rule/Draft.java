package org.wendroff.internal.rule;

import java.util.Optional;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.value.Scaled;

/**
 * A rule with the digits of a result, before its check.
 *
 * @param sections gives anything else that follows from the matrix
 * @param nodes nothing, if exact arithmetic cannot hold them
 * @param mass likewise
 */
record Draft<T>(Sections<T> sections, Recurrence<T> matrix, Optional<Nodes<T>> nodes, Optional<Scaled<T>> mass) {}
