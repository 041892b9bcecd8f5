package org.wendroff.spectrum;

import java.util.Collections;
import java.util.List;
import org.wendroff.value.Real;

/** On the line, m leading points make m + 1 bands. */
final class LineInterlacing extends Interlacing {
    LineInterlacing(Spectrum spectrum) {
        super(spectrum);
    }

    @Override
    int firstNode(Spectrum leading) {
        return 0;
    }

    @Override
    boolean hasFirstBand() {
        return true;
    }

    @Override
    Obstruction emptyBand(Spectrum leading, int k, int node) {
        int n = spectrum.size();
        if (k == 0) {
            return outside(leading, 0, "above the smallest", 0);
        }
        if (k == leading.size()) {
            return outside(leading, k - 1, "below the largest", n - 1);
        }
        List<Real> ends = leading.points().subList(k - 1, k + 1);
        List<Real> around = spectrum.points().subList(node - 1, Math.min(node + 1, n));
        String pair = leading.label(k - 1) + " and " + leading.label(k);
        String reason = node == n || !Collections.disjoint(ends, around)
                ? "no eigenvalue lies strictly between the leading points " + pair
                : "the leading points %s both lie between %s and %s"
                        .formatted(pair, spectrum.label(node - 1), spectrum.label(node));
        return new Obstruction(reason, around, ends);
    }

    private Obstruction outside(Spectrum leading, int k, String side, int node) {
        return new Obstruction(
                "the leading point %s is not %s eigenvalue, %s".formatted(leading.label(k), side, spectrum.label(node)),
                List.of(point(node)),
                List.of(leading.points().get(k)));
    }
}
