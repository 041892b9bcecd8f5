package org.wendroff.doubles.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.PoleSums;

/** The sums over the poles on either side, for a block of points in ascending gaps. */
final class PoleBlock {
    private final double[] poles;
    private final int[] gaps;
    private final double[] base;
    private final double[] offset;

    PoleBlock(Points<Double> points, int[] gaps, double[] poles) {
        this.poles = poles;
        this.gaps = gaps;
        this.base = DoubleList.toArray(points.base());
        this.offset = DoubleList.toArray(points.offset());
    }

    List<PoleSums<Double>> over(double[] residues) {
        var left = new Side(0);
        var right = new Side(1);
        // Pole j is left of the gaps above j, and right of those below j − 1. Each side is summed from its far end.
        int from = 0;
        for (int j = 0; j < gaps[gaps.length - 1]; j++) {
            while (gaps[from] <= j) {
                from++;
            }
            left.add(poles[j], residues[j], from, gaps.length);
        }
        int to = gaps.length;
        for (int j = poles.length - 1; j > gaps[0] + 1; j--) {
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
