package org.wendroff.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.wendroff.value.Real;

/** One walk along two spectra, which finds their bands and shared points or else the first obstruction. */
abstract sealed class Interlacing permits LineInterlacing, CircleInterlacing {
    final Spectrum spectrum;
    final List<Band> bands = new ArrayList<>();
    final List<Integer> shared = new ArrayList<>();

    /** The index in the spectrum's points of node 0. */
    int firstNode;

    Interlacing(Spectrum spectrum) {
        this.spectrum = spectrum;
    }

    abstract int firstNode(Spectrum leading);

    /** Whether there is a band before the first leading point. */
    abstract boolean hasFirstBand();

    /** The band before leading point k is empty, and would have started at this node. */
    abstract Obstruction emptyBand(Spectrum leading, int k, int node);

    /** Without a leading spectrum, all nodes are one band. */
    final Optional<Obstruction> walk() {
        bands.add(new Band(0, spectrum.size()));
        return repeat(spectrum, false);
    }

    final Optional<Obstruction> walk(Spectrum leading) {
        return repeat(spectrum, false).or(() -> repeat(leading, true)).or(() -> fillBands(leading));
    }

    private Optional<Obstruction> fillBands(Spectrum leading) {
        firstNode = firstNode(leading);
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
            } else if (k > 0 || hasFirstBand()) {
                return Optional.of(emptyBand(leading, k, node));
            }
            if (node < unwrapped && point(node).equals(y)) {
                shared.add(node++);
            }
        }
        if (node == spectrum.size()) {
            return Optional.of(emptyBand(leading, leading.size(), node));
        }
        bands.add(new Band(node, spectrum.size()));
        return Optional.empty();
    }

    /** The index of the first empty band, unless a spectrum is at fault by itself. */
    final OptionalInt firstEmptyBand(Spectrum leading) {
        return repeat(spectrum, false).or(() -> repeat(leading, true)).isEmpty()
                        && fillBands(leading).isPresent()
                ? OptionalInt.of(bands.size())
                : OptionalInt.empty();
    }

    /** The zeros of a polynomial that are not all on the line, or on the circle. */
    private static Optional<Obstruction> astray(Spectrum values) {
        return values.polynomial()
                .filter(polynomial -> values.points().isEmpty())
                .map(polynomial -> new Obstruction(
                        "the zeros of %s are not all %s"
                                .formatted(polynomial, polynomial.isOnCircle() ? "on the unit circle" : "real"),
                        List.of(),
                        List.of()));
    }

    private static Optional<Obstruction> repeat(Spectrum values, boolean isLeading) {
        if (values.points().isEmpty()) {
            return astray(values);
        }
        for (int i = 1; i < values.size(); i++) {
            if (values.points().get(i).equals(values.points().get(i - 1))) {
                String first = values.label(i - 1);
                String second = values.label(i);
                String reason = values.polynomial().isPresent()
                        ? "%s is a repeated zero of %s, but eigenvalues are distinct"
                                .formatted(first, values.polynomial().get())
                        : "%s appears twice in the %sspectrum (values %d and %d), whose points must be distinct"
                                .formatted(
                                        first.equals(second) ? first : "the point " + first + " = " + second,
                                        isLeading ? "leading " : "",
                                        values.position(i - 1) + 1,
                                        values.position(i) + 1);
                List<Real> point = List.of(values.points().get(i));
                return Optional.of(
                        new Obstruction(reason, isLeading ? List.of() : point, isLeading ? point : List.of()));
            }
        }
        return Optional.empty();
    }

    final int index(int node) {
        return Math.floorMod(firstNode + node, spectrum.size());
    }

    final Real point(int node) {
        return spectrum.points().get(index(node));
    }
}
