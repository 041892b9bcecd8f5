package org.wendroff.doubles.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * For a block of points, a row in which the product of the solutions from the two ends is about its largest. Those from
 * the top are kept only at the start of each stretch of rows, and run again when those from the bottom get there.
 */
final class TwistBlock {
    /** The product of two sizes is a fourth power, and must stay in range. */
    private static final int BITS = 240;

    /** A stretch is searched only if it beats the best so far by this factor, so that few are. */
    private static final double MARGIN = 1.5;

    private final Shots down;
    private final Shots up;
    private final int lanes;
    private final List<double[]> products = new ArrayList<>();
    private final double[] sizes;
    private final double[] sum;
    private final double[] best;
    private final long[] bestExponent;
    private final int[] twists;

    /** The rows from one up to, but without, another, and the solutions from the top in the first. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never change.
    private record Stretch(int from, int to, double[] x, double[] y, long[] exponent) {}

    TwistBlock(Shots.Source source, int[] points) {
        this.down = source.at(points, true);
        this.up = source.at(points, false);
        this.lanes = points.length;
        this.sizes = new double[lanes];
        this.sum = new double[lanes];
        this.best = new double[lanes];
        this.bestExponent = new long[lanes];
        this.twists = new int[lanes];
    }

    List<Integer> twists() {
        int last = down.couplings.length;
        List<Stretch> stretches = new ArrayList<>();
        for (int row = 0; row <= last; ) {
            int end = row == last ? last + 1 : down.reach(row, BITS);
            stretches.add(new Stretch(row, end, down.x.clone(), down.y.clone(), down.exponent.clone()));
            down.advance(row, Math.min(end, last));
            down.rescale();
            row = end;
        }
        for (int s = stretches.size() - 1; s >= 0; s--) {
            multiply(stretches.get(s));
            keepBest(stretches.get(s));
            up.advance(last - stretches.get(s).from, Math.min(last, last - stretches.get(s).from + 1));
            up.rescale();
        }
        return Arrays.stream(twists).boxed().toList();
    }

    /** Fills in the products in each row of a stretch and their sum. The solutions from the bottom end in its first row. */
    private void multiply(Stretch stretch) {
        System.arraycopy(stretch.x, 0, down.x, 0, lanes);
        System.arraycopy(stretch.y, 0, down.y, 0, lanes);
        while (products.size() < stretch.to - stretch.from) {
            products.add(new double[lanes]);
        }
        for (int row = stretch.from; row < stretch.to; row++) {
            down.sizes(products.get(row - stretch.from));
            if (row + 1 < stretch.to) {
                down.step(row);
            }
        }
        Arrays.fill(sum, 0);
        for (int row = stretch.to - 1; row >= stretch.from; row--) {
            up.sizes(sizes);
            multiply(products.get(row - stretch.from));
            if (row > stretch.from) {
                up.step(down.couplings.length - row);
            }
        }
    }

    private void multiply(double[] row) {
        for (int i = 0; i < row.length; i++) {
            double product = row[i] * sizes[i];
            row[i] = product;
            sum[i] += product;
        }
    }

    /** Stretches compete by their mean products, and the winner names its best row. */
    private void keepBest(Stretch stretch) {
        int rows = stretch.to - stretch.from;
        for (int i = 0; i < lanes; i++) {
            long exponent = 2 * (stretch.exponent[i] + up.exponent[i]);
            double mean = sum[i] / rows;
            if (best[i] == 0 || mean * Exponents.powerOfTwo(exponent - bestExponent[i]) > MARGIN * best[i]) {
                int peak = 0;
                for (int k = 1; k < rows; k++) {
                    peak = products.get(k)[i] > products.get(peak)[i] ? k : peak;
                }
                twists[i] = stretch.from + peak;
                int power = Math.getExponent(mean);
                best[i] = mean * Exponents.powerOfTwo(-power);
                bestExponent[i] = exponent + power;
            }
        }
    }
}
