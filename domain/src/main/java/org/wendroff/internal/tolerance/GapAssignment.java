package org.wendroff.internal.tolerance;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Tolerance;
import org.wendroff.value.Rational;

/**
 * Gives each leading point a gap of its own between the nodes, in order, so that the longest way to one is least.
 *
 * <p>With z_k = gap_k − k, the order says only that z never falls, so adjacent violators can be pooled: points that want
 * the same gap form a block in consecutive gaps, which slides left while that shortens its longest way.
 */
final class GapAssignment {
    private final ToleranceMetric metric;
    private final List<Rational> x;
    private final List<Rational> y;

    private final BiFunction<Integer, Integer, Rational> jointReach;
    private final Parallelism parallelism;

    /** The first and the last gap that each point touches already. Gap g lies between nodes g and g + 1. */
    private final int[] low;

    private final int[] high;
    private int[] gaps = {};

    /** The best z_k of so many points, each within these bounds. Beyond the m-th the points go round again. */
    interface Pooling {
        int[] pool(int count, int least, int most);
    }

    private GapAssignment(
            ToleranceMetric metric,
            List<Rational> x,
            List<Rational> y,
            BiFunction<Integer, Integer, Rational> jointReach,
            Parallelism parallelism) {
        this.metric = metric;
        this.x = x;
        this.y = y;
        this.jointReach = jointReach;
        this.parallelism = parallelism;
        this.low = new int[y.size()];
        this.high = new int[y.size()];
    }

    /** Assigns the gaps between the ascending places x to the ascending places y. */
    static GapAssignment of(
            ToleranceMetric metric,
            List<Rational> x,
            List<Rational> y,
            BiFunction<Integer, Integer, Rational> jointReach,
            Parallelism parallelism) {
        var assignment = new GapAssignment(metric, x, y, jointReach, parallelism);
        assignment.findTouchedGaps();
        assignment.gaps = metric.gaps(assignment::pool, x.size(), y.size());
        return assignment;
    }

    private void findTouchedGaps() {
        int below = 0;
        int upTo = 0;
        for (int k = 0; k < y.size(); k++) {
            while (below < x.size() && x.get(below).compareTo(y.get(k)) < 0) {
                below++;
            }
            while (upTo < x.size() && x.get(upTo).compareTo(y.get(k)) <= 0) {
                upTo++;
            }
            low[k] = below - 1;
            high[k] = upTo - 1;
        }
    }

    int gap(int k) {
        return gaps[k];
    }

    /** Node j, which on the circle goes on for ever in both directions. */
    Rational node(int j) {
        return metric.lifted(x, j);
    }

    /** How far point k is from its gap: positive if it must move up. */
    Rational way(int k) {
        return way(k, gaps[k]);
    }

    private int[] pool(int count, int least, int most) {
        int[] z = new int[count];
        for (int k = 0; k < count; k++) {
            z[k] = Math.min(most, Math.max(k == 0 ? least : z[k - 1], shifted(low, k) - k));
            while (z[k] > least && z[k] + k > shifted(high, k) && slideLeft(z, k)) {
                parallelism.checkpoint();
            }
        }
        return z;
    }

    /** Slides the block that ends at this point by one gap, if that helps. */
    private boolean slideLeft(int[] z, int last) {
        Rational up = Rational.ZERO;
        Rational down = Rational.ZERO;
        int first = last + 1;
        while (first > 0 && z[first - 1] == z[last]) {
            first--;
            up = RationalField.larger(up, cost(first, z[first] + first));
            down = RationalField.larger(down, cost(first, z[first] + first - 1).negate());
        }
        if (up.compareTo(down) <= 0) {
            return false;
        }
        Arrays.fill(z, first, last + 1, z[last] - 1);
        return true;
    }

    /** The way, measured against what the point and the node to be crossed may move. */
    private Rational cost(int k, int gap) {
        Rational way = way(k, gap);
        if (way.signum() == 0 || metric.tolerance.kind() != Tolerance.Kind.RELATIVE) {
            return way;
        }
        Rational reach = jointReach.apply(k, way.signum() > 0 ? gap : gap + 1);
        return reach.signum() == 0 ? way : way.divide(reach);
    }

    private Rational way(int k, int gap) {
        if (gap > shifted(high, k)) {
            return node(gap).subtract(metric.lifted(y, k));
        }
        return gap < shifted(low, k) ? node(gap + 1).subtract(metric.lifted(y, k)) : Rational.ZERO;
    }

    private int shifted(int[] ends, int k) {
        return ends[k % y.size()] + k / y.size() * x.size();
    }
}
