package org.wendroff.spectrum;

import java.util.List;
import org.wendroff.value.Real;

/**
 * Points that no matrix can have together: a repeated one, or leading points with no node between or beyond them.
 *
 * @param reason a sentence that names the points as they were given
 * @param nodes the points at fault in the larger spectrum, as {@link Spectrum#points} has them
 * @param leading the points at fault in the smaller spectrum
 */
public record Obstruction(String reason, List<Real> nodes, List<Real> leading) {
    /** Copies the lists. */
    public Obstruction {
        nodes = List.copyOf(nodes);
        leading = List.copyOf(leading);
    }
}
