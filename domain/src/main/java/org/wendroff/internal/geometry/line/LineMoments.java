package org.wendroff.internal.geometry.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.rule.Nodes;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.internal.rule.Views;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Scaled;

/** Between moments and the recurrence on the line. */
final class LineMoments {
    private LineMoments() {}

    /**
     * Chebyshev's algorithm carries the mixed moments ∫ P_k x^l, l ≥ k, up the recurrence. It loses digits in proportion
     * to k. It ends at a γ that is not positive, and a last β that the moments leave open is 0.
     */
    static <S> JacobiRecurrence<S> recurrence(RuleContext<S> context, List<Scaled<S>> moments) {
        ExtendedRangeArithmetic<S> wide = context.wide();
        List<Scaled<S>> beta = new ArrayList<>();
        List<Scaled<S>> gamma = new ArrayList<>();
        // Entry i of a row is ∫ P_k x^(k+i).
        List<Scaled<S>> before = Collections.nCopies(moments.size() + 2, wide.zero());
        List<Scaled<S>> row = moments;
        Scaled<S> ratioBefore = wide.zero();
        Scaled<S> g = wide.zero();
        while (row.size() > 1 && (beta.isEmpty() || wide.isPositive(g))) {
            context.afford((long) moments.size() * moments.size(), row.get(0));
            Scaled<S> ratio = wide.divide(row.get(1), row.get(0));
            Scaled<S> b = wide.subtract(ratio, ratioBefore);
            beta.add(b);
            if (row.size() == 2) {
                return new JacobiRecurrence<>(beta, gamma);
            }
            List<Scaled<S>> next = new ArrayList<>();
            for (int i = 2; i < row.size(); i++) {
                next.add(wide.subtract(
                        row.get(i), wide.add(wide.multiply(b, row.get(i - 1)), wide.multiply(g, before.get(i)))));
            }
            g = wide.divide(next.get(0), row.get(0));
            gamma.add(g);
            before = row;
            row = next;
            ratioBefore = ratio;
        }
        beta.add(wide.zero());
        return new JacobiRecurrence<>(beta, gamma);
    }

    /** Expands x^k in the P's, by x P_i = P_{i+1} + β_i P_i + γ_i P_{i−1}. The coefficient of P_0 is the moment over the mass. */
    static <S> boolean areThoseOf(RuleContext<S> context, Recurrence<S> matrix, List<Scaled<S>> moments) {
        ExtendedRangeArithmetic<S> wide = context.wide();
        var polynomials = new Polynomials<>(wide);
        List<Scaled<S>> expansion = List.of(moments.get(0));
        for (int k = 1; k < moments.size(); k++) {
            context.numbers().parallelism.checkpoint();
            List<Scaled<S>> c = expansion;
            // Terms beyond the remaining steps never reach P_0.
            expansion = Lists.tabulate(
                    Math.min(Math.min(k + 1, moments.size() - k), matrix.order()),
                    i -> wide.sum(List.of(
                            polynomials.coefficient(c, i - 1),
                            wide.multiply(matrix.entries().get(i), polynomials.coefficient(c, i)),
                            i + 1 < c.size() ? wide.multiply(matrix.couplings().get(i), c.get(i + 1)) : wide.zero())));
            if (wide.compare(expansion.get(0), moments.get(k)) != 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Compares the integrals of Chebyshev's polynomials on the interval that holds both measures. The rounding of a node
     * changes T_k by k² ε times the interval's distance from 0 over its width, so each difference is divided by that.
     */
    static <S> Scaled<S> discrepancy(RoundedContext<S> context, Nodes<S> first, Nodes<S> second, int degree) {
        ExtendedRangeArithmetic<S> wide = context.wide;
        List<Scaled<S>> ends = Stream.of(first, second)
                .flatMap(measure -> Stream.of(measure.points().get(0), Lists.last(measure.points())))
                .sorted(wide::compare)
                .toList();
        Scaled<S> twiceCentre = wide.add(Lists.last(ends), ends.get(0));
        Scaled<S> width = wide.subtract(Lists.last(ends), ends.get(0));
        if (wide.isZero(width)) {
            return width;
        }
        List<List<S>> integrals = Lists.map(
                List.of(first, second),
                measure -> chebyshevMoments(
                        context,
                        Views.map(
                                measure.points(),
                                x -> wide.narrow(wide.divide(wide.subtract(wide.add(x, x), twiceCentre), width))),
                        Views.map(measure.weights(), wide::narrow),
                        degree));
        Scaled<S> offset = wide.add(wide.one(), wide.divide(wide.abs(twiceCentre), width));
        return Collections.max(
                Lists.tabulate(
                        degree + 1,
                        k -> wide.divide(
                                wide.abs(wide.of(context.real.subtract(
                                        integrals.get(0).get(k),
                                        integrals.get(1).get(k)))),
                                wide.multiply(offset, wide.from(Math.max(1, (long) k * k))))),
                wide::compare);
    }

    /** Σ w T_k(t) for each k up to the degree. The nodes are taken in blocks, which keeps the sums' rounding small. */
    private static <S> List<S> chebyshevMoments(
            RoundedContext<S> context, List<S> points, List<S> weights, int degree) {
        RealArithmetic<S> real = context.real;
        int block = (int) Math.sqrt(points.size()) + 1;
        List<List<S>> parts = context.parallelism.tabulate(
                "checking", (points.size() + block - 1) / block, (degree + 1L) * block, b -> {
                    List<S> sums = Lists.filled(degree + 1, real.zero());
                    for (int j = b * block; j < Math.min(points.size(), (b + 1) * block); j++) {
                        S point = points.get(j);
                        S twice = real.add(point, point);
                        S value = weights.get(j);
                        S before = real.multiply(value, point);
                        for (int k = 0; k <= degree; k++) {
                            sums.set(k, real.add(sums.get(k), value));
                            S next = real.subtract(real.multiply(twice, value), before);
                            before = value;
                            value = next;
                        }
                    }
                    return sums;
                });
        return Lists.map(Lists.transpose(parts), real::sum);
    }
}
