package org.wendroff.doubles.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.value.Complex;

/** Phase counts for a block of points. Angles are in turns, and rough: see {@link Kernels#phaseCounts}. */
final class PhaseBlock {
    /** Adding and subtracting this rounds to an integer. */
    private static final double ROUNDER = 0x1.8p52;

    private final SzegoLanes lanes;
    private final double tiny;
    private final double[] zAngle;

    /** The angle of v, and during a step the sum of the angles that make the next v. */
    private final double[] angle;

    private final double[] turns;

    PhaseBlock(List<Complex<Double>> points, double tiny) {
        this.lanes = new SzegoLanes(points);
        this.tiny = tiny;
        this.zAngle =
                points.stream().mapToDouble(z -> roughTurns(z.re(), z.im())).toArray();
        this.angle = zAngle.clone();
        this.turns = new double[zAngle.length];
    }

    List<Integer> counts(double[] alphaRe, double[] alphaIm, double[] rhoSquared, Complex<Double> b) {
        for (int k = 0; k < alphaRe.length; k++) {
            if (rhoSquared[k] >= 0.75) {
                plainRotation(alphaRe[k], alphaIm[k], lanes.vRe, lanes.vIm, lanes.re, lanes.im);
            } else {
                carefulFactor(alphaRe[k], alphaIm[k], rhoSquared[k], lanes.vRe, lanes.vIm, lanes.re, lanes.im);
                rotation(lanes.re, lanes.im);
            }
            rotate(lanes.vRe, lanes.vIm, lanes.re, lanes.im);
            lanes.turn(0, turns.length);
            countTurns(lanes.vRe, lanes.vIm);
        }
        return IntStream.range(0, turns.length)
                .mapToObj(i -> {
                    double re = b.re() * lanes.vRe[i] - b.im() * lanes.vIm[i];
                    double im = b.re() * lanes.vIm[i] + b.im() * lanes.vRe[i];
                    double total = turns[i] + Math.rint(angle[i] + roughTurns(b.re(), b.im()) - roughTurns(re, im));
                    return Double.isFinite(total) ? (int) total - (im < 0 ? 1 : 0) : Kernels.NO_COUNT;
                })
                .toList();
    }

    private static double roughTurns(double re, double im) {
        return (im < 0 ? -0.25 : 0.25) * (1 - re);
    }

    /** Where |α| ≤ 1/2, δ needs no care, and the rotation is at most a sixth of a turn: too little to change a count of turns. */
    private void plainRotation(double alphaRe, double alphaIm, double[] vRe, double[] vIm, double[] re, double[] im) {
        for (int i = 0; i < re.length; i++) {
            double x = vRe[i];
            double y = vIm[i];
            double delta = 1 - (alphaRe * x - alphaIm * y);
            double b = alphaRe * y + alphaIm * x;
            double share = (b + b) / (delta * delta + b * b);
            re[i] = 1 - share * b;
            im[i] = share * delta;
        }
    }

    /** Only the factor's direction counts, so near α v = 1 both parts are taken times 1 + a, which saves a division. */
    private void carefulFactor(
            double alphaRe, double alphaIm, double rhoSquared, double[] vRe, double[] vIm, double[] re, double[] im) {
        double nudge = tiny;
        for (int i = 0; i < re.length; i++) {
            double x = vRe[i];
            double y = vIm[i];
            double a = alphaRe * x - alphaIm * y;
            double b = (alphaRe * y + alphaIm * x) + nudge;
            double near = isNearOne(a);
            re[i] = near * (rhoSquared + b * b) + (1 - near) * (1 - a);
            im[i] = b + near * a * b;
        }
    }

    /** 1 for a &gt; 1/2 and otherwise 0, with no branch. */
    private static double isNearOne(double a) {
        return (0.5 * (a + Math.abs(a)) + ROUNDER) - ROUNDER;
    }

    /** The rotation's rough angle is b |b| / (2e), which keeps its sign at half a turn. */
    private void rotation(double[] re, double[] im) {
        for (int i = 0; i < re.length; i++) {
            double delta = re[i];
            double b = im[i];
            double share = b / (delta * delta + b * b);
            angle[i] += 0.5 * share * Math.abs(b);
            re[i] = 1 - (share + share) * b;
            im[i] = (share + share) * delta;
        }
    }

    private static void rotate(double[] vRe, double[] vIm, double[] re, double[] im) {
        for (int i = 0; i < re.length; i++) {
            double x = vRe[i];
            double y = vIm[i];
            double p = re[i];
            double q = im[i];
            vRe[i] = x * p - y * q;
            vIm[i] = x * q + y * p;
        }
    }

    /** Rounding Im v + 1 to an even number gives its sign. */
    private void countTurns(double[] vRe, double[] vIm) {
        for (int i = 0; i < turns.length; i++) {
            double sign = (((vIm[i] + 1) + 2 * ROUNDER) - 2 * ROUNDER) - 1;
            double next = 0.25 * sign * (1 - vRe[i]);
            turns[i] += ((angle[i] - next + zAngle[i]) + ROUNDER) - ROUNDER;
            angle[i] = next;
        }
    }
}
