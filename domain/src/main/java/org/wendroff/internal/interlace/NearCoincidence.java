package org.wendroff.internal.interlace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Band;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;

/**
 * A leading point and a node that differ by rounding alone, and stand far from every other point. Left apart they give a
 * matrix with a coupling near 0; as one shared point they give an ordinary one.
 *
 * @param leading an index in the sorted leading spectrum
 * @param node an index in the nodes
 */
record NearCoincidence(int leading, int node) {
    private static final int ROUNDING_BITS = 6;
    private static final Rational ISOLATION = Rational.of(1_000_000);

    /** The pairs within 64 · 2^−bits of the scale that can all be shared at once, with no band left empty. */
    static List<NearCoincidence> find(InterlacedSpectra spectra, int bits, Parallelism parallelism) {
        List<NearCoincidence> found = new ArrayList<>();
        List<Band> bands = spectra.cone.bands();
        int[] left = bands.stream().mapToInt(Band::size).toArray();
        Rational scale = spectra.geometry
                .largest(spectra.problem.spectrum())
                .approximate(64)
                .abs();
        double quickScale = scale.doubleValue();
        for (int r = 0; r < bands.size(); r++) {
            parallelism.checkpoint();
            int k = spectra.leadingBefore(r);
            if (k < 0 || spectra.isSharedBefore(r)) {
                continue;
            }
            for (int side = -1; side <= 0; side++) {
                int band = Math.floorMod(r + side, bands.size());
                int j = bands.get(r).start() + side;
                if (left[band] > 1
                        && !areApart(node(spectra, j).orElseThrow(), spectra.leading.get(k), quickScale)
                        && coincide(spectra, k, j, scale.scale(ROUNDING_BITS - bits), bits)) {
                    found.add(new NearCoincidence(k, Math.floorMod(j, spectra.n())));
                    left[band]--;
                }
            }
        }
        return found;
    }

    /** What to tell the author of a problem with so many pairs, of which this is one. */
    Diagnosis warning(InterlacedSpectra spectra, int count) {
        return Diagnosis.of(
                "the leading point %s is within rounding of the eigenvalue %s%s, so the matrix all but falls apart; the two may be one shared point"
                        .formatted(
                                spectra.leadingLabel(leading),
                                spectra.label(node),
                                count > 1 ? " (one of " + count + " such pairs)" : ""),
                new Remedy.WithTolerance(Tolerance.AUTO.toString()));
    }

    /** A quick test in doubles. Beyond their range it tells nothing. */
    private static boolean areApart(Real a, Real b, double scale) {
        double rounding = Math.scalb(scale, ROUNDING_BITS - 51);
        return rounding >= Double.MIN_NORMAL && Math.abs(a.doubleValue() - b.doubleValue()) > rounding;
    }

    private static boolean coincide(InterlacedSpectra spectra, int k, int j, Rational rounding, int bits) {
        Rational y = spectra.leading.get(k).approximate(2 * bits + 64);
        Function<Real, Rational> distance =
                point -> point.approximate(2 * bits + 64).subtract(y).abs();
        Rational gap = distance.apply(node(spectra, j).orElseThrow());
        Stream<Real> others = Stream.concat(
                Stream.of(j - 1, j + 1).flatMap(i -> node(spectra, i).stream()),
                IntStream.of(k - 1, k + 1)
                        .filter(i -> i >= 0 && i < spectra.m())
                        .mapToObj(spectra.leading::get));
        return gap.compareTo(rounding) <= 0
                && others.allMatch(other -> distance.apply(other).compareTo(gap.multiply(ISOLATION)) >= 0);
    }

    private static Optional<Real> node(InterlacedSpectra spectra, int j) {
        return spectra.geometry.node(spectra.nodes, j);
    }
}
