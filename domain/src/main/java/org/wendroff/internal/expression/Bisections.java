package org.wendroff.internal.expression;

import java.util.Arrays;
import java.util.List;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.BigFloatArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.Progress;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.value.Rational;

/** All zeros of a recurrence's last polynomial by Sturm counts, each to within 2^(3 − bits) of a radius that is a power of 2. */
final class Bisections {
    private Bisections() {}

    /** With 52 bits. All the points advance together, which lets the loop over them vectorise. */
    static List<Rational> inDoubles(JacobiCoefficients<Rational> recurrence, Rational radius) {
        int n = recurrence.order();
        int size = radius.exponent();
        double[] beta = recurrence.beta().stream()
                .mapToDouble(b -> b.scale(-size).doubleValue())
                .toArray();
        double[] gamma = recurrence.gamma().stream()
                .mapToDouble(g -> Math.max(g.scale(-2 * size).doubleValue(), Double.MIN_NORMAL))
                .toArray();
        double[] x = new double[n];
        double[] pivot = new double[n];
        int[] below = new int[n];
        for (int halvings = 1; halvings <= 58; halvings++) {
            ExpressionLimits.stopIfInterrupted();
            Arrays.fill(pivot, Double.POSITIVE_INFINITY);
            Arrays.fill(below, 0);
            for (int k = 0; k < n; k++) {
                eliminate(pivot, x, beta[k], k == 0 ? 0 : gamma[k - 1]);
                for (int j = 0; j < n; j++) {
                    below[j] += (int) (Double.doubleToRawLongBits(pivot[j]) >>> 63);
                }
            }
            for (int j = 0; j < n; j++) {
                x[j] += Math.scalb(below[j] <= j ? 1.0 : -1.0, -halvings);
            }
        }
        return Lists.map(RationalField.exactly(x), zero -> zero.scale(size));
    }

    /** A pivot of 0 gives an infinite one, which counts as it should. */
    private static void eliminate(double[] pivot, double[] x, double beta, double gamma) {
        for (int j = 0; j < x.length; j++) {
            pivot[j] = (beta - x[j]) - gamma / pivot[j];
        }
    }

    /** For zeros that doubles cannot tell apart. */
    static List<Rational> inBits(JacobiCoefficients<Rational> recurrence, Rational radius, int bits) {
        var real = new BigFloatArithmetic(bits * 31 / 100 + 2);
        Kernels<BigFloat> kernels = Kernels.generic(real, new Parallelism(1, Progress.NONE));
        JacobiCoefficients<BigFloat> rounded = recurrence.map(real::from);
        List<BigFloat> x = Lists.filled(recurrence.order(), real.zero());
        for (int halvings = 1; halvings <= bits; halvings++) {
            int[] below = kernels.sturmCounts(rounded, x);
            BigFloat step = real.from(radius.scale(-halvings));
            for (int j = 0; j < below.length; j++) {
                x.set(j, below[j] <= j ? real.add(x.get(j), step) : real.subtract(x.get(j), step));
            }
        }
        return Lists.map(x, real::toRational);
    }
}
