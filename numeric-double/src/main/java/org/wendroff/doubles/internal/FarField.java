package org.wendroff.doubles.internal;

import static org.wendroff.doubles.internal.Fused.fma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The sums Σ t_j / (x_j − s) over the sources that lie far to the left and far to the right of a cluster of points s, as power
 * series in ξ = (s − centre) / radius. A cluster hands its series down to its two halves, and each adds the sources that are far
 * only from it. So n points cost O(n log n) in all, and only a few sources are left near each.
 *
 * <p>The terms on one side have one sign, and the series converge like 4^−k, so each sum keeps its relative accuracy.
 */
final class FarField {
    /** Fewer points or sources than this are quicker to take pair by pair. */
    static final int WORTH_IT = 1500;

    /** A source is far if it is so many radii from the centre. */
    private static final int SEPARATION = 4;

    /** Enough for the derivative to be right to rounding too. */
    private static final int TERMS = 30;

    private static final int LEAF = 48;

    /** Longer runs of sources are summed by halves, which keeps rounding errors from piling up. */
    private static final int RUN = 256;

    /** The cluster's points are those from this index up to, but without, {@link #to}. */
    final int from;

    final int to;

    /** The index of the point at the centre. */
    final int centre;

    /** The sources from this index up to, but without, {@link #nearTo} are in neither series. */
    final int nearFrom;

    final int nearTo;
    final double radius;
    final double[] left;
    final double[] right;

    private final Layout layout;

    /**
     * The points and the sources, both ascending.
     *
     * @param strengths the t_j
     * @param gaps if not empty, the sources gaps[i] and gaps[i] + 1 are always near point i
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never change.
    record Layout(PointArrays points, PointArrays sources, double[] strengths, int[] gaps) {}

    private FarField(Layout layout, int from, int to, @Nullable FarField parent) {
        this.layout = layout;
        this.from = from;
        this.to = to;
        this.centre = (from + to) >>> 1;
        PointArrays points = layout.points;
        this.radius = Math.max(
                Double.MIN_NORMAL, Math.max(points.minus(centre, points, from), points.minus(to - 1, points, centre)));
        int first = parent == null ? 0 : parent.nearFrom;
        int end = parent == null ? layout.strengths.length : parent.nearTo;
        boolean hasGaps = layout.gaps.length > 0;
        this.nearFrom = Math.min(firstBeyond(-SEPARATION * radius, first, end), hasGaps ? layout.gaps[from] : end);
        this.nearTo = Math.max(firstBeyond(SEPARATION * radius, first, end), hasGaps ? layout.gaps[to - 1] + 2 : first);
        this.left = series(first, nearFrom);
        this.right = series(nearTo, end);
        if (parent != null) {
            inherit(parent, parent.left, left);
            inherit(parent, parent.right, right);
        }
    }

    /** The smallest clusters of the points in a range, in order. */
    static List<FarField> leaves(Layout layout, int from, int to) {
        List<FarField> leaves = new ArrayList<>();
        new FarField(layout, from, to, null).collect(leaves);
        return leaves;
    }

    private void collect(List<FarField> leaves) {
        if (to - from <= LEAF) {
            leaves.add(this);
        } else {
            new FarField(layout, from, centre, this).collect(leaves);
            new FarField(layout, centre, to, this).collect(leaves);
        }
    }

    /** The first source in a range that lies more than this beyond the centre. */
    private int firstBeyond(double distance, int first, int end) {
        int low = first;
        for (int high = end; low < high; ) {
            int middle = (low + high) >>> 1;
            if (layout.sources.minus(middle, layout.points, centre) > distance) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** With d = x − centre, t / (x − s) is Σ (t/d) (radius/d)^k ξ^k. */
    private double[] series(int first, int end) {
        if (end - first > RUN) {
            int middle = (first + end) >>> 1;
            double[] sum = series(first, middle);
            double[] rest = series(middle, end);
            Arrays.setAll(sum, k -> sum[k] + rest[k]);
            return sum;
        }
        double[] sum = new double[TERMS];
        for (int j = first; j < end; j += 4) {
            addFour(sum, j, end);
        }
        return sum;
    }

    /** Four sources at once keep the multiplier busy. The powers stop where they no longer count. */
    private void addFour(double[] sum, int j, int end) {
        double q0 = inverseDistance(j, end);
        double q1 = inverseDistance(j + 1, end);
        double q2 = inverseDistance(j + 2, end);
        double q3 = inverseDistance(j + 3, end);
        double[] t = layout.strengths;
        double t0 = q0 * t[j];
        double t1 = q1 * t[Math.min(j + 1, end - 1)];
        double t2 = q2 * t[Math.min(j + 2, end - 1)];
        double t3 = q3 * t[Math.min(j + 3, end - 1)];
        q0 *= radius;
        q1 *= radius;
        q2 *= radius;
        q3 *= radius;
        int bitsPerTerm = Math.max(
                2,
                -1
                        - Math.getExponent(Math.max(
                                Math.abs(q0), Math.abs(inverseDistance(Math.min(j + 3, end - 1), end) * radius))));
        int terms = Math.min(TERMS, 2 + 2 * TERMS / bitsPerTerm);
        double square0 = q0 * q0;
        double square1 = q1 * q1;
        double square2 = q2 * q2;
        double square3 = q3 * q3;
        for (int k = 0; k < terms; k += 2) {
            sum[k] += (t0 + t1) + (t2 + t3);
            sum[k + 1] += fma(t0, q0, t1 * q1) + fma(t2, q2, t3 * q3);
            t0 *= square0;
            t1 *= square1;
            t2 *= square2;
            t3 *= square3;
        }
    }

    private double inverseDistance(int j, int end) {
        return j < end ? 1 / layout.sources.minus(j, layout.points, centre) : 0;
    }

    /** Adds a parent's series, in which ξ is shift + scale times our own, by Horner's rule on polynomials. */
    private void inherit(FarField parent, double[] theirs, double[] ours) {
        double shift = parent.position(centre);
        double[] shifted = theirs.clone();
        double scale = 1;
        for (int k = 0; k < TERMS; k++) {
            for (int i = TERMS - 2; i >= k; i--) {
                shifted[i] += shift * shifted[i + 1];
            }
            ours[k] += scale * shifted[k];
            scale *= radius / parent.radius;
        }
    }

    /** The ξ of a point. */
    double position(int point) {
        return layout.points.minus(point, layout.points, centre) / radius;
    }

    /** The values, at each point of the cluster, of the series whose coefficients these are. */
    double[] values(IntToDoubleFunction coefficient) {
        double[] positions = new double[to - from];
        Arrays.setAll(positions, i -> position(from + i));
        double[] values = new double[to - from];
        for (int k = TERMS - 1; k >= 0; k--) {
            double c = coefficient.applyAsDouble(k);
            for (int i = 0; i < values.length; i++) {
                values[i] = values[i] * positions[i] + c;
            }
        }
        return values;
    }

    /** The derivatives in ξ of a series. */
    double[] slopes(double[] series) {
        return values(k -> k + 1 < TERMS ? (k + 1) * series[k + 1] : 0);
    }
}
