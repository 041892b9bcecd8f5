package org.wendroff.doubles.internal;

import java.util.Arrays;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;

/** The step of {@link Kernels#lineSweep}, in the lanes of a wave. */
final class LineLanes implements Wave.Lanes {
    private final double[] beta;
    private final double[] g;
    private final double[] node;
    private final double[] c;
    private final double[] t;

    /** Between the two loops of a step, this holds s. */
    private final double[] p;

    private LineLanes(double[][] window, double[] nodes, double[] weights) {
        this.beta = window[0];
        this.g = window[1];
        this.node = nodes;
        this.p = weights;
        this.c = new double[nodes.length];
        this.t = new double[nodes.length];
        Arrays.fill(c, 1);
    }

    static JacobiCoefficients<Double> sweep(Parallelism parallelism, double[] nodes, double[] weights, int order) {
        double[][] all = {Arrays.copyOf(nodes, order), new double[order]};
        Wave.sweep(
                parallelism,
                all,
                nodes.length,
                (window, own) -> new LineLanes(window, DoubleList.select(nodes, own), DoubleList.select(weights, own)));
        return new JacobiCoefficients<>(new DoubleList(all[0]), new DoubleList(all[1]).subList(1, order));
    }

    @Override
    public void step(int from, int to, boolean arrives) {
        rotate(from, to);
        chase(from, to);
    }

    private void rotate(int from, int to) {
        for (int i = from; i < to; i++) {
            double old = g[i];
            double mass = p[i];
            double r = old + mass;
            double inverse = 1 / r;
            g[i] = c[i] * r;
            c[i] = old * inverse;
            p[i] = mass * inverse;
        }
    }

    private void chase(int from, int to) {
        for (int i = from; i < to; i++) {
            double s = p[i];
            double before = t[i];
            double diagonal = beta[i];
            double u = s * (diagonal - node[i]) - c[i] * before;
            beta[i] = diagonal - (u - before);
            t[i] = u;
            p[i] = u * (u / s);
        }
    }
}
