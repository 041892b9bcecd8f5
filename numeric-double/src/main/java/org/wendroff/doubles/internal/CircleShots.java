package org.wendroff.doubles.internal;

import static org.wendroff.doubles.internal.Fused.fma;

import java.util.Arrays;
import java.util.List;
import org.wendroff.port.kernel.SzegoShears;
import org.wendroff.value.Complex;

/** The pairs of {@link SzegoShears}. */
final class CircleShots extends Shots {
    /** The two shears together stretch a pair by less than 2^2, and shrink it by less than 2^2 / κ. */
    private static final int STRAIN = 2;

    private final double[] slopes;
    private final boolean[] swaps;
    private final double[] cos;
    private final double[] sin;
    private final double[] minusSin;

    private CircleShots(
            double[] slopes, double[] couplings, boolean[] swaps, double[] cos, double[] sin, Complex<Double> start) {
        super(cos.length, couplings, STRAIN);
        this.slopes = slopes;
        this.swaps = swaps;
        this.cos = cos;
        this.sin = sin;
        this.minusSin = Arrays.stream(sin).map(s -> -s).toArray();
        Arrays.fill(x, start.re());
        Arrays.fill(y, start.im());
    }

    static Source of(SzegoShears<Double> matrix, List<Complex<Double>> halves) {
        double[] slopes = DoubleList.toArray(matrix.slopes());
        double[] couplings = DoubleList.toArray(matrix.couplings());
        double[] slopesUp = DoubleList.reversed(slopes);
        double[] couplingsUp = DoubleList.reversed(couplings);
        boolean[] swaps = new boolean[slopes.length];
        boolean[] swapsUp = new boolean[slopes.length];
        for (int k = 0; k < swaps.length; k++) {
            swaps[k] = matrix.swaps().get(k);
            swapsUp[swaps.length - 1 - k] = !swaps[k];
        }
        double[] cos = DoubleList.toArray(halves, Complex::re);
        double[] sin = DoubleList.toArray(halves, Complex::im);
        return (chosen, down) -> down
                ? new CircleShots(
                        slopes,
                        couplings,
                        swaps,
                        DoubleList.select(cos, chosen),
                        DoubleList.select(sin, chosen),
                        new Complex<>(1.0, 0.0))
                : new CircleShots(
                        slopesUp,
                        couplingsUp,
                        swapsUp,
                        DoubleList.select(cos, chosen),
                        DoubleList.select(sin, chosen),
                        matrix.end());
    }

    /** With x and y in each other's place, the same rotation turns the other way. */
    @Override
    void step(int k) {
        boolean swap = swaps[k];
        step(swap ? y : x, swap ? x : y, cos, swap ? minusSin : sin, slopes[k], couplings[k]);
    }

    private static void step(double[] x, double[] y, double[] cos, double[] sin, double slope, double coupling) {
        for (int i = 0; i < x.length; i++) {
            double c = cos[i];
            double s = sin[i];
            double re = c * x[i] - s * y[i];
            double im = fma(slope, re, fma(c, y[i], s * x[i]));
            x[i] = fma(slope, im, coupling * re);
            y[i] = im;
        }
    }

    @Override
    void sizes(double[] sizes) {
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = x[i] * x[i] + y[i] * y[i];
        }
    }

    @Override
    double wronskian(int lane, int row, double x, double y, double upX, double upY) {
        return (cos[lane] * x - sin[lane] * y) * upY + (cos[lane] * y + sin[lane] * x) * upX;
    }
}
