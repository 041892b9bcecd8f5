package org.wendroff.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wendroff.value.Real;

/** One walk along two spectra, which finds their bands and shared points or else the first obstruction. */
final class Interlacing {
    final Spectrum spectrum;
    final List<Band> bands = new ArrayList<>();
    final List<Integer> shared = new ArrayList<>();

    /** The index in the spectrum's points of node 0, which on the circle is the first at or after y_1. */
    final int firstNode;

    final @Nullable Obstruction obstruction;
    private final boolean circle;

    Interlacing(Spectrum spectrum, @Nullable Spectrum leading) {
        this.spectrum = spectrum;
        this.circle = spectrum.unit().isAngle();
        this.firstNode = circle && leading != null
                ? (int) spectrum.points().stream()
                        .takeWhile(x -> x.compareTo(leading.points().get(0)) < 0)
                        .count()
                : 0;
        Obstruction repeat = repeat(spectrum, false);
        if (leading == null) {
            bands.add(new Band(0, spectrum.size()));
            this.obstruction = repeat;
        } else {
            Obstruction first = repeat != null ? repeat : repeat(leading, true);
            this.obstruction = first != null ? first : walk(leading);
        }
    }

    int index(int node) {
        return Math.floorMod(firstNode + node, spectrum.size());
    }

    private @Nullable Obstruction walk(Spectrum leading) {
        int unwrapped = spectrum.size() - firstNode;
        int node = 0;
        for (int k = 0; k < leading.size(); k++) {
            Real y = leading.points().get(k);
            int start = node;
            while (node < unwrapped && point(node).compareTo(y) < 0) {
                node++;
            }
            if (node > start) {
                bands.add(new Band(start, node));
            } else if (k > 0 || !circle) {
                return emptyBand(leading, k, node);
            }
            if (node < unwrapped && point(node).equals(y)) {
                shared.add(node++);
            }
        }
        if (node == spectrum.size()) {
            return emptyBand(leading, leading.size(), node);
        }
        bands.add(new Band(node, spectrum.size()));
        return null;
    }

    /** The band before leading point k is empty, and would have started at this node. */
    private Obstruction emptyBand(Spectrum leading, int k, int node) {
        int n = spectrum.size();
        int m = leading.size();
        if (!circle && (k == 0 || k == m)) {
            int end = k == 0 ? 0 : n - 1;
            int outer = Math.min(k, m - 1);
            String reason = "the leading point %s is not %s eigenvalue, %s"
                    .formatted(
                            leading.label(outer),
                            k == 0 ? "above the smallest" : "below the largest",
                            spectrum.label(end));
            return new Obstruction(
                    reason, List.of(point(end)), List.of(leading.points().get(outer)));
        }
        List<Real> ends = List.of(leading.points().get(k - 1), leading.points().get(k % m));
        List<Real> around = List.of(point(node - 1), point(node));
        String from = leading.label(k - 1);
        String to = leading.label(k % m);
        String reason;
        if (circle) {
            reason = "the arc from the leading point %s to %s has no eigenvalue inside it".formatted(from, to);
        } else if (node == n || !Collections.disjoint(ends, around)) {
            reason = "no eigenvalue lies strictly between the leading points %s and %s".formatted(from, to);
        } else {
            reason = "the leading points %s and %s both lie between %s and %s"
                    .formatted(from, to, spectrum.label(node - 1), spectrum.label(node));
        }
        return new Obstruction(reason, !circle && node == n ? around.subList(0, 1) : around, ends);
    }

    private static @Nullable Obstruction repeat(Spectrum values, boolean isLeading) {
        for (int i = 1; i < values.size(); i++) {
            if (values.points().get(i).equals(values.points().get(i - 1))) {
                String first = values.label(i - 1);
                String second = values.label(i);
                String reason = "%s appears twice in the %sspectrum (values %d and %d), whose points must be distinct"
                        .formatted(
                                first.equals(second) ? first : "the point " + first + " = " + second,
                                isLeading ? "leading " : "",
                                values.position(i - 1) + 1,
                                values.position(i) + 1);
                List<Real> point = List.of(values.points().get(i));
                return new Obstruction(reason, isLeading ? List.of() : point, isLeading ? point : List.of());
            }
        }
        return null;
    }

    private Real point(int node) {
        return spectrum.points().get(index(node));
    }
}
