package org.wendroff.benchmarks;

/**
 * The baselines: a measure becomes its coefficients by one serial sweep for each node, n²/2 steps in all. That is only
 * the last part of a solve. The weights are all 1, so that no subnormal number slows a sweep.
 */
final class SerialSweeps {
    private SerialSweeps() {}

    /** Gragg and Harrod's update, for ascending nodes. Returns the rows β_0 … β_{n−1} and mass, γ_1 … γ_{n−1}. */
    static double[][] line(double[] nodes) {
        double[] beta = nodes.clone();
        double[] gamma = new double[nodes.length];
        gamma[0] = 1;
        for (int j = 1; j < nodes.length; j++) {
            double node = nodes[j];
            double p = 1;
            double c = 1;
            double t = 0;
            for (int k = 0; k <= j; k++) {
                double g = gamma[k];
                double r = g + p;
                gamma[k] = c * r;
                c = g / r;
                double s = p / r;
                double u = s * (beta[k] - node) - c * t;
                beta[k] -= u - t;
                t = u;
                p = u * u / s;
            }
        }
        return new double[][] {beta, gamma};
    }

    /** The solver's own update on the circle. Returns the real and the imaginary parts of α_0 … α_{n−2}, b_n. */
    static double[][] circle(double[] angles) {
        double[] alphaRe = new double[angles.length];
        double[] alphaIm = new double[angles.length];
        double[] rhoSquared = new double[angles.length];
        for (int j = 0; j < angles.length; j++) {
            double zRe = Math.cos(angles[j]);
            double zIm = Math.sin(angles[j]);
            double vRe = zRe;
            double vIm = zIm;
            double s = 1.0 / (j + 1);
            double c = j * s;
            for (int k = 0; k < j; k++) {
                double old = rhoSquared[k];
                double a = alphaRe[k] * vRe - alphaIm[k] * vIm;
                double b = alphaRe[k] * vIm + alphaIm[k] * vRe;
                double delta = a > 0.5 ? (old + b * b) / (1 + a) : 1 - a;
                double e = delta * delta + b * b;
                double q = old + s * e;
                alphaRe[k] = c * alphaRe[k] + s * vRe;
                alphaIm[k] = c * alphaIm[k] - s * vIm;
                rhoSquared[k] = c * q;
                s = s * e / q;
                c = old / q;
                // v becomes z v (δ + ib)² / e. One Newton step, with no square root, keeps its modulus at 1.
                double turnRe = (delta * delta - b * b) / e;
                double turnIm = 2 * delta * b / e;
                double zvRe = zRe * vRe - zIm * vIm;
                double zvIm = zRe * vIm + zIm * vRe;
                double rescale = 1.5 - 0.5 * (zvRe * zvRe + zvIm * zvIm);
                vRe = (zvRe * turnRe - zvIm * turnIm) * rescale;
                vIm = (zvRe * turnIm + zvIm * turnRe) * rescale;
            }
            alphaRe[j] = vRe;
            alphaIm[j] = -vIm;
        }
        return new double[][] {alphaRe, alphaIm};
    }
}
