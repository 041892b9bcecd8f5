package org.wendroff.doubles.internal;

import static org.wendroff.doubles.internal.Fused.fma;

import java.util.Arrays;
import java.util.List;
import org.wendroff.port.kernel.JacobiCoefficients;

/** The minors of J − z: x is the one that ends before the row, and y the one before that times its −γ. */
final class LineShots extends Shots {
    private final double[] beta;
    private final double[] z;

    private LineShots(double[] beta, double[] gamma, double[] z, int strain) {
        super(z.length, gamma, strain);
        this.beta = beta;
        this.z = z;
        Arrays.fill(x, 1);
    }

    static Source of(JacobiCoefficients<Double> matrix, List<Double> points) {
        double[] beta = DoubleList.toArray(matrix.beta());
        double[] gamma = DoubleList.toArray(matrix.gamma());
        double[] betaUp = DoubleList.reversed(beta);
        double[] gammaUp = DoubleList.reversed(gamma);
        double[] z = DoubleList.toArray(points);
        int strain = Math.getExponent(2 + largest(beta) + largest(z)) + 1;
        return (chosen, down) ->
                new LineShots(down ? beta : betaUp, down ? gamma : gammaUp, DoubleList.select(z, chosen), strain);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    @Override
    void step(int k) {
        double b = beta[k];
        double g = -couplings[k];
        for (int i = 0; i < z.length; i++) {
            double minor = x[i];
            x[i] = fma(b - z[i], minor, y[i]);
            y[i] = g * minor;
        }
    }

    @Override
    void advance(int from, int to) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            fourSteps(k);
        }
        super.advance(k, to);
    }

    /** Four steps share their loads and stores. */
    private void fourSteps(int k) {
        double b0 = beta[k];
        double b1 = beta[k + 1];
        double b2 = beta[k + 2];
        double b3 = beta[k + 3];
        double g0 = -couplings[k];
        double g1 = -couplings[k + 1];
        double g2 = -couplings[k + 2];
        double g3 = -couplings[k + 3];
        for (int i = 0; i < z.length; i++) {
            double at = z[i];
            double x0 = x[i];
            double x1 = fma(b0 - at, x0, y[i]);
            double x2 = fma(b1 - at, x1, g0 * x0);
            double x3 = fma(b2 - at, x2, g1 * x1);
            x[i] = fma(b3 - at, x3, g2 * x2);
            y[i] = g3 * x3;
        }
    }

    @Override
    void sizes(double[] sizes) {
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = x[i] * x[i];
        }
    }

    @Override
    double wronskian(int lane, int row, double x, double y, double upX, double upY) {
        return ((beta[row] - z[lane]) * x + y) * upX + x * upY;
    }
}
