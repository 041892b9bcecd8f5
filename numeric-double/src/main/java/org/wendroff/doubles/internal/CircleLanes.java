package org.wendroff.doubles.internal;

import static org.wendroff.doubles.internal.Fused.fma;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;

/** The step of {@link Kernels#circleSweep}, in the lanes of a wave. */
final class CircleLanes implements Wave.Lanes {
    private final double[] alphaRe;
    private final double[] alphaIm;
    private final double[] rhoSquared;
    private final double[] s;
    private final double[] c;
    private final SzegoLanes szego;
    private final double tiny;

    private CircleLanes(double[][] window, SzegoLanes szego, double[] s, double[] c, double tiny) {
        this.alphaRe = window[0];
        this.alphaIm = window[1];
        this.rhoSquared = window[2];
        this.szego = szego;
        this.s = s;
        this.c = c;
        this.tiny = tiny;
    }

    static VerblunskyCoefficients<Double> sweep(
            Parallelism parallelism, List<Complex<Double>> nodes, double[] weights, double tiny, int order) {
        int n = weights.length;
        double[] s = new double[n];
        double[] c = new double[n];
        double mass = 0;
        for (int j = 0; j < n; j++) {
            s[j] = weights[j] / (mass + weights[j]);
            c[j] = mass / (mass + weights[j]);
            mass += weights[j];
        }
        double[][] all = new double[3][order];
        Wave.sweep(
                parallelism,
                all,
                n,
                (window, own) -> new CircleLanes(
                        window,
                        new SzegoLanes(Arrays.stream(own).mapToObj(nodes::get).toList()),
                        DoubleList.select(s, own),
                        DoubleList.select(c, own),
                        tiny));
        List<Complex<Double>> alpha = IntStream.range(0, order)
                .mapToObj(k -> new Complex<>(all[0][k], all[1][k]))
                .toList();
        return new VerblunskyCoefficients<>(
                alpha.subList(0, order - 1), new DoubleList(all[2]).subList(0, order - 1), alpha.get(order - 1));
    }

    @Override
    public void step(int from, int to, boolean arrives) {
        int end = arrives ? to - 1 : to;
        if (arrives) {
            alphaRe[end] = szego.vRe[end];
            alphaIm[end] = -szego.vIm[end];
        }
        product(szego.vRe, szego.vIm, szego.re, szego.im, from, end);
        factor(szego.re, szego.im, from, end);
        mix(szego.vRe, szego.vIm, from, end);
        reweigh(szego.re, szego.im, from, end);
        rotate(szego.vRe, szego.vIm, szego.re, szego.im, from, end);
        szego.turn(from, end);
    }

    private void product(double[] vRe, double[] vIm, double[] re, double[] im, int from, int to) {
        double nudge = tiny;
        for (int i = from; i < to; i++) {
            double x = alphaRe[i];
            double y = alphaIm[i];
            double p = vRe[i];
            double q = vIm[i];
            re[i] = x * p - y * q;
            im[i] = fma(x, q, y * p) + nudge;
        }
    }

    /**
     * δ = 1 − a cancels near a = 1, where 1 − a² = ρ² + b² has its digits. So a/2 of what that equation misses is taken off δ,
     * which needs no branch: all of the error goes at a = 1, and nowhere does one grow from sweep to sweep.
     */
    private void factor(double[] re, double[] im, int from, int to) {
        for (int i = from; i < to; i++) {
            double a = re[i];
            double rough = 1 - a;
            double miss = fma(rough, a, rough) - fma(im[i], im[i], rhoSquared[i]);
            re[i] = fma(-0.5 * a, miss, rough);
        }
    }

    private void mix(double[] vRe, double[] vIm, int from, int to) {
        for (int i = from; i < to; i++) {
            double kept = c[i];
            double added = s[i];
            double x = fma(kept, alphaRe[i], added * vRe[i]);
            double y = kept * alphaIm[i] - added * vIm[i];
            alphaRe[i] = x;
            alphaIm[i] = y;
        }
    }

    private void reweigh(double[] re, double[] im, int from, int to) {
        for (int i = from; i < to; i++) {
            double old = rhoSquared[i];
            double gain = s[i] * fma(re[i], re[i], im[i] * im[i]);
            double q = old + gain;
            double inverse = 1 / q;
            rhoSquared[i] = c[i] * q;
            c[i] = old * inverse;
            s[i] = gain * inverse;
        }
    }

    /** v ← v (δ + ib)² / (δ² + b²). */
    private static void rotate(double[] vRe, double[] vIm, double[] re, double[] im, int from, int to) {
        for (int i = from; i < to; i++) {
            double delta = re[i];
            double b = im[i];
            double x = vRe[i];
            double y = vIm[i];
            double k = (delta + delta) / (delta * delta + b * b);
            double p = fma(k, delta, -1);
            double q = k * b;
            vRe[i] = fma(x, p, -y * q);
            vIm[i] = fma(x, q, y * p);
        }
    }
}
