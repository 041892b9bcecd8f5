package org.wendroff.internal.route;

import java.util.function.Function;
import org.wendroff.result.Values;

/**
 * A route whose field holds the half angles of some points.
 *
 * @param lower shows its values in the backend's own type of number
 */
public record Extension<U, T>(Route<U> route, Function<Values<U>, Values<T>> lower) {}
