package org.wendroff.io.read;

import java.util.List;
import java.util.Map;
import org.wendroff.problem.Model;
import org.wendroff.problem.Prior;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;

/**
 * What a matrix file holds.
 *
 * @param model the matrix or the chain
 * @param boundaries b_m by the order m, where a CMV matrix's file states them
 * @param bounds those that a chain's file sets on its parts
 */
public record MatrixFile(Model model, Map<Integer, Complex<Rational>> boundaries, List<Prior.Bound> bounds) {
    /** Copies the map and the list. */
    public MatrixFile {
        boundaries = Map.copyOf(boundaries);
        bounds = List.copyOf(bounds);
    }

    static MatrixFile of(Model model) {
        return new MatrixFile(model, Map.of(), List.of());
    }

    /** Returns the file's b_m for this order, or else its only b_m, or else 1. */
    public Complex<Rational> boundary(int order) {
        Complex<Rational> fallback = boundaries.size() == 1
                ? boundaries.values().iterator().next()
                : new Complex<>(Rational.ONE, Rational.ZERO);
        return boundaries.getOrDefault(order, fallback);
    }
}
