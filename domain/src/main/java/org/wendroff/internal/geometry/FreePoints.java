package org.wendroff.internal.geometry;

import java.util.List;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Scaled;

/**
 * A member as a point of an open box.
 *
 * @param free one point in each gap inside a band
 * @param shared the parameter t of each shared point
 */
public record FreePoints<T>(Points<T> free, List<Scaled<T>> shared) {}
