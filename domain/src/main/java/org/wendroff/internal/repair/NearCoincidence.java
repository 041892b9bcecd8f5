package org.wendroff.internal.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.spectrum.Band;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/**
 * A leading point and a node that differ by rounding alone, and stand far from every other point. Left apart they give a
 * matrix with a coupling near 0; as one shared point they give an ordinary one.
 *
 * @param leading an index in the sorted leading spectrum
 * @param node an index in the layout's nodes
 */
record NearCoincidence(int leading, int node) {
    private static final int ROUNDING_BITS = 6;
    private static final Rational ISOLATION = Rational.of(1_000_000);

    /** The pairs within 64 · 2^−bits of the scale that can all be shared at once, with no band left empty. */
    static List<NearCoincidence> find(InterlacedSpectra layout, int bits, Parallelism parallelism) {
        List<NearCoincidence> found = new ArrayList<>();
        List<Band> bands = layout.cone.bands();
        int[] left = bands.stream().mapToInt(Band::size).toArray();
        Rational scale = layout.largest();
        double quickScale = scale.doubleValue();
        for (int r = 0; r < bands.size(); r++) {
            parallelism.checkpoint();
            int k = layout.leadingBefore(r);
            if (k < 0 || layout.isSharedBefore(r)) {
                continue;
            }
            for (int side = -1; side <= 0; side++) {
                int band = Math.floorMod(r + side, bands.size());
                int j = bands.get(r).start() + side;
                if (left[band] > 1
                        && !areApart(node(layout, j), layout.leading.get(k), quickScale)
                        && areTwins(layout, k, j, scale.scale(ROUNDING_BITS - bits), bits)) {
                    found.add(new NearCoincidence(k, Math.floorMod(j, layout.n())));
                    left[band]--;
                }
            }
        }
        return found;
    }

    /** A quick test in doubles. Beyond their range it tells nothing. */
    private static boolean areApart(Real a, Real b, double scale) {
        double rounding = Math.scalb(scale, ROUNDING_BITS - 51);
        return rounding >= Double.MIN_NORMAL && Math.abs(a.doubleValue() - b.doubleValue()) > rounding;
    }

    private static boolean areTwins(InterlacedSpectra layout, int k, int j, Rational rounding, int bits) {
        Rational y = layout.leading.get(k).approximate(2 * bits + 64);
        Function<Real, Rational> distance =
                point -> point.approximate(2 * bits + 64).subtract(y).abs();
        Rational gap = distance.apply(node(layout, j));
        Stream<Real> others = Stream.concat(
                IntStream.of(j - 1, j + 1)
                        .filter(i -> layout.circle || (i >= 0 && i < layout.n()))
                        .mapToObj(i -> node(layout, i)),
                IntStream.of(k - 1, k + 1).filter(i -> i >= 0 && i < layout.m()).mapToObj(layout.leading::get));
        return gap.compareTo(rounding) <= 0
                && others.allMatch(other -> distance.apply(other).compareTo(gap.multiply(ISOLATION)) >= 0);
    }

    private static Real node(InterlacedSpectra layout, int j) {
        return layout.nodes.get(Math.floorMod(j, layout.n())).plusTurns(Math.floorDiv(j, layout.n()));
    }
}
