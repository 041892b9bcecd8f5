package org.wendroff.doubles.internal;

import static org.wendroff.doubles.internal.Fused.fma;

import java.util.List;
import org.wendroff.value.Complex;

/** The unit numbers v of many points, which the sweep and the count both carry through Szegő's steps. */
final class SzegoLanes {
    final double[] zRe;
    final double[] zIm;
    final double[] vRe;
    final double[] vIm;

    /** Room for α v, and for what a step makes of it. */
    final double[] re;

    final double[] im;

    SzegoLanes(List<Complex<Double>> points) {
        this.zRe = DoubleList.toArray(points, Complex::re);
        this.zIm = DoubleList.toArray(points, Complex::im);
        this.vRe = zRe.clone();
        this.vIm = zIm.clone();
        this.re = new double[zRe.length];
        this.im = new double[zRe.length];
    }

    /** v ← z v, brought back to modulus 1. */
    void turn(int from, int to) {
        for (int i = from; i < to; i++) {
            double x = zRe[i] * vRe[i] - zIm[i] * vIm[i];
            double y = fma(zRe[i], vIm[i], zIm[i] * vRe[i]);
            double correction = fma(-0.5, fma(x, x, y * y), 1.5);
            vRe[i] = x * correction;
            vIm[i] = y * correction;
        }
    }
}
