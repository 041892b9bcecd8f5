package org.wendroff.doubles.internal;

import java.util.List;
import org.wendroff.value.Complex;

/** The unit numbers v of many points, and the parts of a Szegő step that the sweep and the count share. */
final class SzegoLanes {
    /** Adding and subtracting this rounds to an integer. */
    static final double ROUNDER = 0x1.8p52;

    final double[] zRe;
    final double[] zIm;
    final double[] vRe;
    final double[] vIm;

    /** First α v; then δ + ib; then the rotation, its square over its norm. */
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

    /** 1 for a &gt; 1/2 and otherwise 0, with no branch. */
    static double isNearOne(double a) {
        return (0.5 * (a + Math.abs(a)) + ROUNDER) - ROUNDER;
    }

    /** v ← z v · rotation, brought back to modulus 1. */
    void advance(int from, int to) {
        multiply(vRe, vIm, re, im, from, to);
        turn(from, to);
    }

    private static void multiply(double[] aRe, double[] aIm, double[] bRe, double[] bIm, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = aRe[i];
            double y = aIm[i];
            double p = bRe[i];
            double q = bIm[i];
            aRe[i] = x * p - y * q;
            aIm[i] = x * q + y * p;
        }
    }

    private void turn(int from, int to) {
        for (int i = from; i < to; i++) {
            double x = zRe[i] * vRe[i] - zIm[i] * vIm[i];
            double y = zRe[i] * vIm[i] + zIm[i] * vRe[i];
            double correction = 1.5 - 0.5 * (x * x + y * y);
            vRe[i] = x * correction;
            vIm[i] = y * correction;
        }
    }
}
