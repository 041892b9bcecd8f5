package org.wendroff.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.FixedFreeChain;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.spectral.CmvOperator;
import org.wendroff.internal.spectral.JacobiOperator;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * The vector in which a distance is measured, in two halves, and its derivatives by the logarithms of the weights. The
 * derivatives only steer the search, so they are doubles whatever the arithmetic.
 */
abstract sealed class Features<T> {
    final Chart<T> chart;
    final NumericContext<T> context;
    final ExtendedRangeArithmetic<T> wide;

    private Features(Chart<T> chart) {
        this.chart = chart;
        this.context = chart.context;
        this.wide = chart.wide;
    }

    static <T> Features<T> of(Chart<T> chart, boolean chain) {
        return chart.layout.circle ? new Alphas<>(chart) : chain ? new MassesAndSprings<>(chart) : new Entries<>(chart);
    }

    abstract List<List<Scaled<T>>> halves(Coefficients<Scaled<T>> matrix);

    /** For each node, in node order, the derivatives of both halves in one array. */
    abstract double[][] derivatives(Coefficients<Scaled<T>> matrix);

    /** What a distance in this vector is multiplied by, to be one in the problem's own terms. */
    Scaled<T> unit() {
        return wide.one();
    }

    final double[] doubles(List<Scaled<T>> values) {
        return values.stream().mapToDouble(wide::toDouble).toArray();
    }

    /** Re α and Im α. With v_k the mode's phase, ∂α_k / ∂ log ω = ω |φ_k|² (conj(v_k) − α_k). */
    private static final class Alphas<T> extends Features<T> {
        Alphas(Chart<T> chart) {
            super(chart);
        }

        @Override
        List<List<Scaled<T>>> halves(Coefficients<Scaled<T>> matrix) {
            List<Complex<Scaled<T>>> alpha = ((Coefficients.Verblunsky<Scaled<T>>) matrix).alpha();
            return List.of(Lists.map(alpha, Complex::re), Lists.map(alpha, Complex::im));
        }

        @Override
        double[][] derivatives(Coefficients<Scaled<T>> matrix) {
            var operator = new CmvOperator<>(context, (Coefficients.Verblunsky<Scaled<T>>) matrix);
            double[] alpha = doubles(Lists.flatten(halves(matrix)));
            int half = alpha.length / 2;
            return chart.layout.nodes.stream()
                    .map(node -> {
                        CmvOperator.Mode<T> mode = operator.mode(operator.position(node));
                        double[] d = new double[2 * half];
                        for (int k = 0; k < half; k++) {
                            Complex<Double> v = mode.phases().get(k).map(context.field::toDouble);
                            double mass = wide.toDouble(mode.masses().get(k));
                            d[k] = mass * (v.re() - alpha[k]);
                            d[half + k] = mass * (-v.im() - alpha[half + k]);
                        }
                        return d;
                    })
                    .toArray(double[][]::new);
        }
    }

    /** A function of β / scale and log γ, whose derivatives are b_{k+1} q_k q_{k+1} − b_k q_{k−1} q_k and q_k² − q_{k−1}². */
    private abstract static sealed class OfJacobi<T> extends Features<T> {
        OfJacobi(Chart<T> chart) {
            super(chart);
        }

        abstract double[] chainRule(double[] beta, double[] b, double[] dBeta, double[] dLogGamma);

        final List<Scaled<T>> relative(List<Scaled<T>> entries) {
            return Lists.map(entries, entry -> wide.divide(entry, chart.scale()));
        }

        @Override
        final double[][] derivatives(Coefficients<Scaled<T>> matrix) {
            var jacobi = (Coefficients.Jacobi<Scaled<T>>) matrix;
            double[] beta = doubles(relative(jacobi.beta()));
            double[] b = doubles(relative(context.roots(jacobi.gamma())));
            return new JacobiOperator<>(context, jacobi)
                    .eigenvectors().stream()
                            .map(vector -> {
                                double[] q = vector.stream()
                                        .mapToDouble(context.field::toDouble)
                                        .toArray();
                                double[] dBeta = new double[q.length];
                                double[] dLogGamma = new double[b.length];
                                for (int k = 0; k < b.length; k++) {
                                    dBeta[k] += b[k] * q[k] * q[k + 1];
                                    dBeta[k + 1] -= b[k] * q[k] * q[k + 1];
                                    dLogGamma[k] = q[k + 1] * q[k + 1] - q[k] * q[k];
                                }
                                return chainRule(beta, b, dBeta, dLogGamma);
                            })
                            .toArray(double[][]::new);
        }
    }

    /** β and √2 b, whose length is the Frobenius norm. */
    private static final class Entries<T> extends OfJacobi<T> {
        Entries(Chart<T> chart) {
            super(chart);
        }

        @Override
        Scaled<T> unit() {
            return chart.scale();
        }

        @Override
        List<List<Scaled<T>>> halves(Coefficients<Scaled<T>> matrix) {
            var jacobi = (Coefficients.Jacobi<Scaled<T>>) matrix;
            return List.of(
                    relative(jacobi.beta()),
                    relative(context.roots(Lists.map(jacobi.gamma(), gamma -> wide.add(gamma, gamma)))));
        }

        @Override
        double[] chainRule(double[] beta, double[] b, double[] dBeta, double[] dLogGamma) {
            double[] d = Arrays.copyOf(dBeta, beta.length + b.length);
            for (int k = 0; k < b.length; k++) {
                d[beta.length + k] = Math.sqrt(0.5) * b[k] * dLogGamma[k];
            }
            return d;
        }
    }

    /** log M and log K. The derivatives follow {@link FixedFreeChain}'s factorisation, up to a common term. */
    private static final class MassesAndSprings<T> extends OfJacobi<T> {
        MassesAndSprings(Chart<T> chart) {
            super(chart);
        }

        @Override
        List<List<Scaled<T>>> halves(Coefficients<Scaled<T>> matrix) {
            FixedFreeChain<Scaled<T>> chain =
                    FixedFreeChain.of(context, (Coefficients.Jacobi<Scaled<T>>) matrix, Rational.ONE);
            return Lists.map(
                    List.of(chain.masses(), chain.springs()),
                    half -> Lists.map(half, value -> wide.of(wide.log(context.real(), value))));
        }

        @Override
        double[] chainRule(double[] beta, double[] b, double[] dBeta, double[] dLogGamma) {
            int n = beta.length;
            double[] d = new double[2 * n];
            double p = beta[n - 1];
            double dLogP = dBeta[n - 1] / p;
            d[2 * n - 1] = dLogP;
            for (int i = n - 2; i >= 0; i--) {
                double e = b[i] * b[i] / p;
                double dLogE = dLogGamma[i] - dLogP;
                d[i] = d[i + 1] + dLogP - dLogE;
                p = beta[i] - e;
                dLogP = (dBeta[i] - e * dLogE) / p;
                d[n + i] = d[i] + dLogP;
            }
            return d;
        }
    }
}
