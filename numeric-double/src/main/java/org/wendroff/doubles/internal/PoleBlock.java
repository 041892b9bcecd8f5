package org.wendroff.doubles.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.port.kernel.PoleSums;

/** The sums over the poles on either side, for a block of points in ascending gaps. */
final class PoleBlock {
    private final double[] poles;
    private final double[] residues;
    private final int[] gaps;
    private final double[] base;
    private final double[] offset;
    private final Side left;
    private final Side right;

    PoleBlock(FarField.Layout layout, int from, int to) {
        PointArrays points = layout.points().slice(from, to);
        this.poles = layout.sources().base();
        this.residues = layout.strengths();
        this.gaps = Arrays.copyOfRange(layout.gaps(), from, to);
        this.base = points.base();
        this.offset = points.offset();
        this.left = new Side(0);
        this.right = new Side(1);
    }

    /** The sums for the points of a cluster, whose far poles are in its series. */
    List<PoleSums<Double>> over(FarField cluster) {
        left.start(cluster, cluster.left);
        right.start(cluster, cluster.right);
        return over(cluster.nearFrom, cluster.nearTo);
    }

    /** The sums, once the poles in this range are added. */
    List<PoleSums<Double>> over(int first, int end) {
        // Pole j is left of the gaps above j, and right of those below j − 1. Each side is summed from its far end.
        int from = 0;
        for (int j = first; j < gaps[gaps.length - 1]; j++) {
            while (gaps[from] <= j) {
                from++;
            }
            left.add(poles[j], residues[j], from, gaps.length);
        }
        int to = gaps.length;
        for (int j = end - 1; j > gaps[0] + 1; j--) {
            while (gaps[to - 1] >= j - 1) {
                to--;
            }
            right.add(poles[j], residues[j], 0, to);
        }
        return IntStream.range(0, gaps.length)
                .mapToObj(i -> new PoleSums<>(left.sum[i], left.slope[i], -right.sum[i], -right.slope[i]))
                .toList();
    }

    /** Sums with the sign of s − x. */
    private final class Side {
        private final double[] near = new double[gaps.length];
        private final double[] sum = new double[gaps.length];
        private final double[] slope = new double[gaps.length];

        Side(int end) {
            Arrays.setAll(near, i -> (base[i] - poles[gaps[i] + end]) + offset[i]);
        }

        void start(FarField cluster, double[] series) {
            double[] values = cluster.values(k -> series[k]);
            double[] slopes = cluster.slopes(series);
            Arrays.setAll(sum, i -> -values[i]);
            Arrays.setAll(slope, i -> slopes[i] * (near[i] / cluster.radius));
        }

        void add(double pole, double residue, int from, int to) {
            for (int i = from; i < to; i++) {
                double inverse = 1 / ((base[i] - pole) + offset[i]);
                double term = residue * inverse;
                sum[i] += term;
                slope[i] += term * (near[i] * inverse);
            }
        }
    }
}
