package org.wendroff.io.read;

import java.util.Map;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/**
 * What a matrix file holds.
 *
 * @param model the matrix or the chain
 * @param boundaries b_m by the order m, where a CMV matrix's file states them
 */
public record MatrixFile(Model model, Map<Integer, Complex<Rational>> boundaries) {
    /** Copies the map. */
    public MatrixFile {
        boundaries = Map.copyOf(boundaries);
    }

    /** Returns the file's b_m for this order, or else its only b_m, or else 1. */
    public Complex<Rational> boundary(int order) {
        Complex<Rational> fallback = boundaries.size() == 1
                ? boundaries.values().iterator().next()
                : new Complex<>(Rational.ONE, Rational.ZERO);
        return boundaries.getOrDefault(order, fallback);
    }
}
