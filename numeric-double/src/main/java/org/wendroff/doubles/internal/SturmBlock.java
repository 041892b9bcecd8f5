package org.wendroff.doubles.internal;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.port.kernel.Kernels;

/** Sturm counts for a block of points, from the signs of the pivots of J − x. */
final class SturmBlock {
    /** Keeps a pivot from vanishing, and moves no eigenvalue noticeably. */
    private static final double NUDGE = 0x1.921fb54442d18p-200;

    private SturmBlock() {}

    static List<Integer> counts(double[] beta, double[] gamma, double[] points) {
        double[] inverse = new double[points.length];
        double[] signs = new double[points.length];
        for (int k = 0; k < beta.length; k++) {
            step(beta[k], k == 0 ? 0 : gamma[k - 1], points, inverse, signs);
        }
        List<Integer> counts = new ArrayList<>(points.length);
        for (double sum : signs) {
            counts.add(Double.isFinite(sum) ? (int) Math.round((beta.length - sum) / 2) : Kernels.NO_COUNT);
        }
        return counts;
    }

    /** A pivot times its inverse's magnitude is its sign, with no branch. */
    private static void step(double beta, double gamma, double[] points, double[] inverse, double[] signs) {
        for (int i = 0; i < points.length; i++) {
            double pivot = ((beta - points[i]) - gamma * inverse[i]) + NUDGE;
            double next = 1 / pivot;
            inverse[i] = next;
            signs[i] += Math.abs(next) * pivot;
        }
    }
}
