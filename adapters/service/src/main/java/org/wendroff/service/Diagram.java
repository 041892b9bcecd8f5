package org.wendroff.service;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wendroff.io.plot.Trace;

/**
 * All that the page draws of a problem. Places are in the unit of the input.
 *
 * @param axis says what the places measure
 * @param turn the length of the circle; 0 on the line
 * @param role what the other spectra are: leading, trailing or modified
 * @param leading those spectra, smallest first
 * @param zeros those of the polynomials of degree 1 … n, if they were computed
 * @param weights in the order of the nodes
 */
public record Diagram(
        String axis,
        double turn,
        List<Double> nodes,
        String role,
        List<List<Double>> leading,
        List<Double> shared,
        List<Stretch> bands,
        Optional<Fault> fault,
        List<Handle> handles,
        List<List<Double>> zeros,
        List<Trace> coefficients,
        Optional<Trace> weights) {
    /** A part of the axis. One without a start or an end runs to the edge. */
    public record Stretch(int number, Optional<Double> from, Optional<Double> to) {}

    /**
     * The points of an obstruction.
     *
     * @param empty the stretch that needs an eigenvalue and has none
     */
    public record Fault(List<Double> nodes, List<Double> leading, Optional<Stretch> empty) {}

    /** What a handle moves. */
    public enum Kind {
        FREE,
        SHARE,
        LEADING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A value that a {@link Move} can change.
     *
     * @param row the index of a leading point's spectrum; −1 for a point of the whole spectrum
     * @param at where it stands on the axis
     * @param value its place, or the share
     * @param range the open interval of its values, if it is confined to one
     */
    public record Handle(
            String id, Kind kind, String name, int row, double at, double value, String text, List<Double> range) {}
}
