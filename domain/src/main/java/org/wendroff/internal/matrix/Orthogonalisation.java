package org.wendroff.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.CircleChart;
import org.wendroff.internal.chart.LineChart;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.kernel.PolynomialValues;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Complex;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Scaled;

/** The classical procedures from weights to coefficients. They are exact in a field, and unstable where numbers round. */
public final class Orthogonalisation {
    private Orthogonalisation() {}

    public static <T> Recurrence<T> build(Chart<T> chart, List<Scaled<T>> weights) {
        return Recurrence.closed(
                chart,
                chart instanceof CircleChart<T> circle
                        ? schur(circle, weights)
                        : stieltjes((LineChart<T>) chart, weights));
    }

    /** β_k = ⟨x P_k, P_k⟩ / ⟨P_k, P_k⟩ and γ_k = ⟨P_k, P_k⟩ / ⟨P_{k−1}, P_{k−1}⟩. */
    private static <T> Coefficients<Scaled<T>> stieltjes(LineChart<T> chart, List<Scaled<T>> weights) {
        OrderedField<T> field = chart.context.field;
        int n = weights.size();
        PolynomialValues<T> values = chart.context.polynomialValues(chart.nodes(), chart.wide.narrowTogether(weights));
        LongConsumer done = chart.context.parallelism.stage("coefficients", n);
        List<T> beta = new ArrayList<>();
        List<T> gamma = new ArrayList<>();
        T norm = field.one();
        for (int k = 0; k < n; k++) {
            if (k > 0) {
                values.advance(beta.get(k - 1), k == 1 ? field.zero() : gamma.get(k - 1));
            }
            List<T> moments = values.squareMoments();
            if (field.isZero(moments.get(0))) {
                throw breakdown(chart.context, k);
            }
            beta.add(field.divide(moments.get(1), moments.get(0)));
            gamma.add(field.divide(moments.get(0), norm));
            norm = moments.get(0);
            done.accept(1);
        }
        return chart.unscale(new Coefficients.Jacobi<>(beta, gamma.subList(1, n)).map(chart.wide::of));
    }

    /**
     * The measure's Schur function is p / q with q = Σ conj(μ_k) z^k and p = (q − μ_0) / z. Its value at 0 is α_0, and
     * (p − α_0 q) / (z (q − conj(α_0) p)) is the function of the coefficients that remain.
     */
    private static <T> Coefficients<Scaled<T>> schur(CircleChart<T> chart, List<Scaled<T>> weights) {
        ExtendedRangeArithmetic<T> wide = chart.wide;
        var complexes = new Complexes<>(wide);
        List<Complex<Scaled<T>>> q = Lists.map(Moments.trigonometric(chart, weights), complexes::conjugate);
        List<Complex<Scaled<T>>> p = q.subList(1, q.size());
        List<Complex<Scaled<T>>> alpha = new ArrayList<>();
        while (!p.isEmpty()) {
            chart.context.parallelism.checkpoint();
            if (wide.isZero(complexes.norm(q.get(0)))) {
                throw breakdown(chart.context, alpha.size());
            }
            Complex<Scaled<T>> a = complexes.divide(p.get(0), q.get(0));
            alpha.add(a);
            List<Complex<Scaled<T>>> next =
                    Lists.zip(p, q, (pk, qk) -> complexes.subtract(pk, complexes.multiply(a, qk)));
            q = Lists.zip(p, q, (pk, qk) -> complexes.subtract(qk, complexes.multiply(complexes.conjugate(a), pk)));
            p = next.subList(1, next.size());
        }
        return new Coefficients.Verblunsky<>(
                alpha,
                Lists.map(alpha, a -> wide.subtract(wide.one(), complexes.norm(a))),
                chart.boundary(chart.nodes()).map(wide::of));
    }

    private static PrecisionException breakdown(NumericContext<?> context, int degree) {
        return context.shortfall(
                "the result failed its check: the norm of the polynomial of degree " + degree + " rounded to 0", 0);
    }
}
