package org.wendroff.internal.geometry.circle;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** The classical way from moments to Verblunsky coefficients. It is exact in a field, and unstable where numbers round. */
final class Schur {
    /** Exact numbers are long enough for each product to be worth a task. */
    private static final int STEPS = 4096;

    private Schur() {}

    /**
     * The measure's Schur function is p / q with q = Σ conj(μ_k) z^k and p = (q − μ_0) / z. Its value at 0 is α_0, and
     * (p − α_0 q) / (z (q − conj(α_0) p)) is the function of the coefficients that remain.
     */
    static <T> CmvRecurrence<T> orthogonalise(CircleChart<T> chart, List<Scaled<T>> weights) {
        ExtendedRangeArithmetic<T> wide = chart.wide;
        var complexes = new Complexes<>(wide);
        List<Complex<Scaled<T>>> q = Lists.map(chart.trigonometricMoments(weights), complexes::conjugate);
        List<Complex<Scaled<T>>> p = q.subList(1, q.size());
        List<Complex<Scaled<T>>> alpha = new ArrayList<>();
        Parallelism parallelism = chart.context.parallelism.quietly();
        while (!p.isEmpty()) {
            parallelism.checkpoint();
            chart.requireNorm(q.get(0).re(), alpha.size());
            Complex<Scaled<T>> a =
                    complexes.scale(p.get(0), wide.divide(wide.one(), q.get(0).re()));
            alpha.add(a);
            List<Complex<Scaled<T>>> oldP = p;
            List<Complex<Scaled<T>>> oldQ = q;
            int count = p.size() - 1;
            p = parallelism.tabulate(
                    "", count, STEPS, k -> complexes.subtract(oldP.get(k + 1), complexes.multiply(a, oldQ.get(k + 1))));
            q = parallelism.tabulate(
                    "",
                    count,
                    STEPS,
                    k -> complexes.subtract(oldQ.get(k), complexes.multiply(complexes.conjugate(a), oldP.get(k))));
        }
        return CmvRecurrence.of(new VerblunskyCoefficients<>(
                alpha,
                Lists.map(alpha, a -> wide.subtract(wide.one(), complexes.norm(a))),
                chart.boundary(chart.nodes())));
    }
}
