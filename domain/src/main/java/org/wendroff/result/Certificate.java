package org.wendroff.result;

import java.util.List;
import org.wendroff.value.Rational;

/**
 * A proof that several leading spectra admit no positive weights.
 *
 * <p>On the line, block i holds the coefficients, ascending, of a polynomial r_i of degree below m_i, such that
 * Σ r_i P_{m_i} is ≥ 0 at every node and &gt; 0 at one. On the circle it holds the multipliers of the rows
 * S(x)² / (d(x, y_k) d(x, y_{k+1})), where d(a, b) = sin((a − b)/2), S = ∏ d(·, y_k) and the y's ascend in [0, 2π).
 *
 * @param blocks one list for each leading spectrum, smallest first
 */
public record Certificate(List<List<Rational>> blocks) {
    /** Copies the lists. */
    public Certificate {
        blocks = blocks.stream().map(List::copyOf).toList();
    }
}
