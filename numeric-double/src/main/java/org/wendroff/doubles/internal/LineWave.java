package org.wendroff.doubles.internal;

import java.util.Arrays;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Pipeline;

/** {@link Kernels#lineSweep} as a wave. */
final class LineWave extends Wave {
    private final double[] beta = window[0];
    private final double[] g = window[1];
    private final double[] node = new double[lanes];
    private final double[] c = new double[lanes];
    private final double[] t = new double[lanes];

    /** Between the two loops of a step, this holds s. */
    private final double[] p = new double[lanes];

    private LineWave(double[][] coefficients, int batch, double[] nodes, double[] weights) {
        super(coefficients, nodes.length, batch);
        Arrays.setAll(node, lane -> nodes[node(lane)]);
        Arrays.setAll(p, lane -> weights[node(lane)]);
        Arrays.fill(c, 1);
    }

    static JacobiCoefficients<Double> sweep(Parallelism parallelism, double[] nodes, double[] weights, int order) {
        double[][] all = {Arrays.copyOf(nodes, order), new double[order]};
        Pipeline.run(
                parallelism,
                nodes.length,
                order,
                LANES,
                (pipeline, batch) -> new LineWave(all, batch, nodes, weights).run(pipeline, batch));
        return new JacobiCoefficients<>(new DoubleList(all[0]), new DoubleList(all[1]).subList(1, order));
    }

    @Override
    void step(int from, int to, boolean arrives) {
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
