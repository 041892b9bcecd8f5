package org.wendroff.internal.geometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.spectrum.Band;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** How a symmetric problem pairs its nodes. In any other problem each node is its own image, and nothing here changes a list. */
public final class Symmetry {
    private final InterlacedSpectra spectra;
    private final int[] images;

    /** For each node, its band's first node; a shared point stands for itself. */
    private final int[] starts;

    Symmetry(InterlacedSpectra spectra) {
        this.spectra = spectra;
        int n = spectra.n();
        int sum = spectra.geometry.mirrorSums(spectra.problem.spectrum()).get(0) - 2 * spectra.rank(0);
        this.images = IntStream.range(0, n)
                .map(j -> spectra.isSymmetric() ? Math.floorMod(sum - j, n) : j)
                .toArray();
        this.starts = IntStream.range(0, n).toArray();
        spectra.cone.bands().forEach(band -> Arrays.fill(starts, band.start(), band.end(), band.start()));
    }

    public int image(int node) {
        return images[node];
    }

    /** Whether a node stands for its pair: it is the earlier of the two. */
    public boolean leads(int node) {
        return node <= images[node];
    }

    /** The values, in node order, with that of each node that {@link #leads} given to its image too. */
    public <V> List<V> mirrored(List<V> byNode) {
        return Lists.tabulate(images.length, j -> byNode.get(Math.min(j, images[j])));
    }

    /** The nodes whose parameters are free: one of each pair, but for the first of each band. */
    public List<Integer> freeNodes() {
        Set<Integer> firsts = spectra.cone.bands().stream().map(Band::start).collect(Collectors.toSet());
        return IntStream.range(0, images.length)
                .filter(j -> leads(j) && !firsts.contains(j))
                .boxed()
                .toList();
    }

    /**
     * Refuses a member whose values, in node order, are not mirrored.
     *
     * @param isScaledByBand whether each band's values have a factor of their own, as parameters do
     */
    public <T> void require(
            NumericContext<T> context, List<Scaled<T>> values, boolean isScaledByBand, Rational tolerance) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        for (int j = 0; j < images.length; j++) {
            int first = isScaledByBand
                            && Collections.binarySearch(spectra.cone.shared(), j) < 0
                            && starts[images[j]] != starts[j]
                    ? starts[j]
                    : -1;
            Scaled<T> ratio = wide.divide(values.get(j), values.get(images[j]));
            Scaled<T> usual = first < 0 ? wide.one() : wide.divide(values.get(first), values.get(images[first]));
            Scaled<T> excess = wide.subtract(wide.divide(ratio, usual), wide.one());
            if (!wide.isZero(excess)
                    && (tolerance.signum() == 0 || wide.compare(wide.abs(excess), wide.from(tolerance)) > 0)) {
                throw new InvalidInputException(
                        "the member is not symmetric: its values at the nodes %s and %s do not mirror each other"
                                .formatted(spectra.label(j), spectra.label(images[j])));
            }
        }
    }
}
