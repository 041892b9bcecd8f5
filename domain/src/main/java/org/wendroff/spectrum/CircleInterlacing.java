package org.wendroff.spectrum;

import java.util.List;

/** On the circle, m leading points make m bands, and the nodes are numbered from the first of them. */
final class CircleInterlacing extends Interlacing {
    CircleInterlacing(Spectrum spectrum) {
        super(spectrum);
    }

    @Override
    int firstNode(Spectrum leading) {
        return (int) spectrum.points().stream()
                .takeWhile(x -> x.compareTo(leading.points().get(0)) < 0)
                .count();
    }

    @Override
    boolean hasFirstBand() {
        return false;
    }

    @Override
    Obstruction emptyBand(Spectrum leading, int k, int node) {
        int next = k % leading.size();
        return new Obstruction(
                "the arc from the leading point %s to %s has no eigenvalue inside it"
                        .formatted(leading.label(k - 1), leading.label(next)),
                List.of(point(node - 1), point(node)),
                List.of(leading.points().get(k - 1), leading.points().get(next)));
    }
}
