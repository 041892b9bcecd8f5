package org.wendroff.internal.geometry.line;

import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.value.Scaled;

/**
 * Laurie's algorithm. The matrix of Kronrod's rule has order 2N + 1, starts as the measure's does, and has a trailing
 * block of order N with the spectrum of its leading one.
 *
 * <p>Let Q_k be the trailing block's polynomials, with the coefficients a_k and b_k, and σ(k, l) = ∫ Q_k P_l in its
 * measure. Then σ(k, l) = 0 for l &lt; k by orthogonality, and for l = N since P_N vanishes at the block's eigenvalues.
 * Expanding x Q_k P_l by either recurrence links neighbours on an antidiagonal k + l = d:
 *
 * <pre>
 * σ(k, l + 1) − σ(k + 1, l) = (a_k − β_l) σ(k, l) + b_k σ(k − 1, l) − γ_l σ(k, l − 1)
 * </pre>
 */
final class Kronrod<S> {
    private final ExtendedRangeArithmetic<S> wide;
    private final int n;
    private final List<Scaled<S>> beta;

    /** γ_k stands at index k. */
    private final List<Scaled<S>> gamma;

    /** The last two antidiagonals, with σ(k, ·) at index k + 1. */
    private List<Scaled<S>> last;

    private List<Scaled<S>> beforeLast;

    private Kronrod(ExtendedRangeArithmetic<S> wide, Recurrence<S> measure, int n) {
        this.wide = wide;
        this.n = n;
        this.beta = Lists.filled(2 * n + 1, wide.zero());
        this.gamma = Lists.filled(2 * n + 1, wide.zero());
        Collections.copy(beta, measure.entries());
        Collections.copy(gamma.subList(1, gamma.size()), measure.couplings());
        this.beforeLast = zeros();
        this.last = zeros();
        last.set(1, wide.one());
    }

    /** A γ that is not positive proves that the rule has a node that is not real, or a weight that is not positive. */
    static <S> JacobiRecurrence<S> extension(RuleContext<S> context, Recurrence<S> measure, int n) {
        var table = new Kronrod<>(context.wide(), measure, n);
        LongConsumer done = context.numbers().parallelism.stage("Kronrod's extension", 2L * n - 1);
        for (int d = 1; d < 2 * n; d++) {
            List<Scaled<S>> diagonal = d < n ? table.outward(d) : table.inward(d);
            int row = n + 1 + d / 2;
            if (d >= n && d % 2 == 0) {
                context.requirePositive(
                        table.gamma.get(row),
                        "the Gauss rule of %d nodes has no Kronrod extension with real nodes and positive weights: its matrix would need a gamma_%d that is not positive"
                                .formatted(n, row));
            }
            context.afford(3L * n * n, diagonal.get(d / 2 + 1));
            table.beforeLast = table.last;
            table.last = diagonal;
            done.accept(1);
        }
        return new JacobiRecurrence<>(table.beta, table.gamma.subList(1, 2 * n + 1));
    }

    private List<Scaled<S>> zeros() {
        return Lists.filled(n + 2, wide.zero());
    }

    /** While the a's and b's are the measure's own, an antidiagonal is summed from the zeros below the diagonal. */
    private List<Scaled<S>> outward(int d) {
        List<Scaled<S>> sigma = zeros();
        for (int k = d / 2; k >= 0; k--) {
            sigma.set(k + 1, wide.add(sigma.get(k + 2), difference(k, d - 1 - k)));
        }
        return sigma;
    }

    /** Later it is summed from the zero at l = N, and its end at the diagonal gives the next a or b. */
    private List<Scaled<S>> inward(int d) {
        List<Scaled<S>> sigma = zeros();
        int end = d / 2;
        for (int k = d - n; k < end; k++) {
            sigma.set(k + 2, wide.subtract(sigma.get(k + 1), difference(k, d - 1 - k)));
        }
        int row = n + 1 + end;
        if (d % 2 == 0) {
            gamma.set(row, wide.divide(sigma.get(end + 1), beforeLast.get(end)));
        } else {
            Scaled<S> excess = wide.subtract(sigma.get(end + 1), wide.multiply(gamma.get(row), beforeLast.get(end)));
            beta.set(row, wide.add(beta.get(end), wide.divide(excess, last.get(end + 1))));
        }
        return sigma;
    }

    /** σ(k, l + 1) − σ(k + 1, l). */
    private Scaled<S> difference(int k, int l) {
        return wide.add(
                wide.multiply(wide.subtract(beta.get(n + 1 + k), beta.get(l)), last.get(k + 1)),
                wide.subtract(
                        wide.multiply(gamma.get(n + 1 + k), beforeLast.get(k)),
                        wide.multiply(gamma.get(l), beforeLast.get(k + 1))));
    }
}
