package org.wendroff.internal.near;

import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;

/** A matrix that is meant to be within the tolerance, at a precision that can show whether it is. */
public record NearMatrix<T>(RoundedContext<T> context, Recurrence<T> matrix) {}
