package org.wendroff.doubles.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Pipeline;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;

/** {@link Kernels#circleSweep} as a wave. */
final class CircleWave extends Wave {
    private final double[] alphaRe = window[0];
    private final double[] alphaIm = window[1];
    private final double[] rhoSquared = window[2];
    private final double[] s = new double[lanes];
    private final double[] c = new double[lanes];
    private final double[] norm = new double[lanes];
    private final SzegoLanes szego;
    private final double tiny;

    private CircleWave(
            double[][] coefficients,
            int batch,
            List<Complex<Double>> nodes,
            double[] weights,
            double[] mass,
            double tiny) {
        super(coefficients, weights.length, batch);
        this.szego = new SzegoLanes(IntStream.range(0, lanes)
                .mapToObj(lane -> nodes.get(node(lane)))
                .toList());
        this.tiny = tiny;
        Arrays.setAll(s, lane -> weights[node(lane)] / mass[node(lane) + 1]);
        Arrays.setAll(c, lane -> mass[node(lane)] / mass[node(lane) + 1]);
    }

    static VerblunskyCoefficients<Double> sweep(
            Parallelism parallelism, List<Complex<Double>> nodes, double[] weights, double tiny, int order) {
        int n = weights.length;
        double[] mass = new double[n + 1];
        for (int j = 0; j < n; j++) {
            mass[j + 1] = mass[j] + weights[j];
        }
        double[][] all = new double[3][order];
        Pipeline.run(
                parallelism,
                n,
                order,
                LANES,
                (pipeline, batch) -> new CircleWave(all, batch, nodes, weights, mass, tiny).run(pipeline, batch));
        List<Complex<Double>> alpha = IntStream.range(0, order)
                .mapToObj(k -> new Complex<>(all[0][k], all[1][k]))
                .toList();
        return new VerblunskyCoefficients<>(
                alpha.subList(0, order - 1), new DoubleList(all[2]).subList(0, order - 1), alpha.get(order - 1));
    }

    @Override
    void step(int from, int to, boolean arrives) {
        int end = arrives ? to - 1 : to;
        if (arrives) {
            alphaRe[end] = szego.vRe[end];
            alphaIm[end] = -szego.vIm[end];
        }
        product(szego.vRe, szego.vIm, szego.re, szego.im, from, end);
        factor(szego.re, szego.im, from, end);
        mix(szego.vRe, szego.vIm, from, end);
        reweigh(from, end);
        rotation(szego.re, szego.im, from, end);
        szego.advance(from, end);
    }

    private void product(double[] vRe, double[] vIm, double[] re, double[] im, int from, int to) {
        double nudge = tiny;
        for (int i = from; i < to; i++) {
            double x = alphaRe[i];
            double y = alphaIm[i];
            double p = vRe[i];
            double q = vIm[i];
            re[i] = x * p - y * q;
            im[i] = (x * q + y * p) + nudge;
        }
    }

    private void factor(double[] re, double[] im, int from, int to) {
        for (int i = from; i < to; i++) {
            double a = re[i];
            double square = im[i] * im[i];
            double near = SzegoLanes.isNearOne(a);
            double delta = near * ((rhoSquared[i] + square) / (1 + Math.abs(a))) + (1 - near) * (1 - a);
            re[i] = delta;
            norm[i] = delta * delta + square;
        }
    }

    private void mix(double[] vRe, double[] vIm, int from, int to) {
        for (int i = from; i < to; i++) {
            double kept = c[i];
            double added = s[i];
            double x = kept * alphaRe[i] + added * vRe[i];
            double y = kept * alphaIm[i] - added * vIm[i];
            alphaRe[i] = x;
            alphaIm[i] = y;
        }
    }

    private void reweigh(int from, int to) {
        for (int i = from; i < to; i++) {
            double old = rhoSquared[i];
            double gain = s[i] * norm[i];
            double q = old + gain;
            double inverse = 1 / q;
            rhoSquared[i] = c[i] * q;
            c[i] = old * inverse;
            s[i] = gain * inverse;
        }
    }

    private void rotation(double[] re, double[] im, int from, int to) {
        for (int i = from; i < to; i++) {
            double delta = re[i];
            double b = im[i];
            double inverse = 1 / norm[i];
            re[i] = (delta * delta - b * b) * inverse;
            im[i] = (delta * b + delta * b) * inverse;
        }
    }
}
