package org.wendroff.internal.expression;

import java.util.Optional;
import java.util.stream.Stream;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.value.Rational;

/** Newton's step on a recurrence in doubles, with the value carried in two of them. It takes a zero from 50 bits to about 75. */
final class CompensatedNewton {
    private final int size;
    private final double[][] beta;
    private final double[][] gamma;

    /** The radius is a power of 2. */
    CompensatedNewton(JacobiCoefficients<Rational> recurrence, Rational radius) {
        this.size = radius.exponent();
        this.beta = recurrence.beta().stream().map(b -> inTwo(b.scale(-size))).toArray(double[][]::new);
        this.gamma = Stream.concat(Stream.of(Rational.ZERO), recurrence.gamma().stream())
                .map(g -> inTwo(g.scale(-2 * size)))
                .toArray(double[][]::new);
    }

    private static double[] inTwo(Rational value) {
        return new double[] {
            value.doubleValue(),
            value.subtract(Rational.of(value.doubleValue())).doubleValue()
        };
    }

    /** P(x) / P′(x) at a point that is a double times the radius; nothing if the numbers leave their range. */
    Optional<Rational> step(Rational at) {
        double x = at.scale(-size).doubleValue();
        double[] value = {1, 0};
        double[] before = {0, 0};
        double slope = 0;
        double slopeBefore = 0;
        for (int k = 0; k < beta.length; k++) {
            double shifted = x - beta[k][0];
            double shiftedRest = sumError(x, -beta[k][0]) - beta[k][1];
            double first = shifted * value[0];
            double second = gamma[k][0] * before[0];
            double rest = sumError(first, -second)
                    + (Math.fma(shifted, value[0], -first) + shifted * value[1] + shiftedRest * value[0])
                    - (Math.fma(gamma[k][0], before[0], -second) + gamma[k][0] * before[1] + gamma[k][1] * before[0]);
            double nextSlope = value[0] + shifted * slope - gamma[k][0] * slopeBefore;
            double unit = Math.scalb(1.0, -Math.getExponent(Math.abs(nextSlope) + Math.abs(slope)));
            before[0] = unit * value[0];
            before[1] = unit * value[1];
            value[0] = unit * (first - second + rest);
            value[1] = unit * sumError(first - second, rest);
            slopeBefore = unit * slope;
            slope = unit * nextSlope;
        }
        double step = value[0] / slope;
        return Double.isFinite(step) ? Optional.of(Rational.of(step).scale(size)) : Optional.empty();
    }

    /** What a + b loses in rounding, by Knuth's formula. */
    private static double sumError(double a, double b) {
        double sum = a + b;
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }
}
