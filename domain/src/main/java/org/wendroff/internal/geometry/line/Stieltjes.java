package org.wendroff.internal.geometry.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.wendroff.internal.context.PolynomialValues;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.value.Scaled;

/** The classical way from weights to a Jacobi matrix. It is exact in a field, and unstable where numbers round. */
final class Stieltjes {
    private Stieltjes() {}

    /** β_k = ⟨x P_k, P_k⟩ / ⟨P_k, P_k⟩ and γ_k = ⟨P_k, P_k⟩ / ⟨P_{k−1}, P_{k−1}⟩. */
    static <T> JacobiRecurrence<T> orthogonalise(LineChart<T> chart, List<Scaled<T>> weights) {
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
            List<T> moments = values.normAndMean();
            chart.requireNorm(chart.wide.of(moments.get(0)), k);
            beta.add(moments.get(1));
            gamma.add(field.divide(moments.get(0), norm));
            norm = moments.get(0);
            done.accept(1);
        }
        return chart.unscale(
                JacobiRecurrence.of(new JacobiCoefficients<>(beta, gamma.subList(1, n)).map(chart.wide::of)));
    }
}
