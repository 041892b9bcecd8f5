package org.wendroff.internal.geometry.line;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.rule.NoRule;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.rule.RuleProblem;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** Golub's change of the last row, which makes one or two given points eigenvalues. */
final class FixedNodes {
    private FixedNodes() {}

    /** P_N = (x − β) P_{N−1} − γ P_{N−2} is to vanish at each point. One point settles β, and two settle γ as well. */
    static <S> JacobiRecurrence<S> matrix(RuleContext<S> context, Recurrence<S> measure, RuleProblem problem) {
        ExtendedRangeArithmetic<S> wide = context.wide();
        int n = problem.nodes();
        List<Real> fixed = problem.fixed();
        String reason = "no rule of %s and degree %d with positive weights has the node%s %s"
                .formatted(
                        NoRule.count(n, "node"),
                        2 * n - 1 - fixed.size(),
                        fixed.size() == 1 ? "" : "s",
                        fixed.stream().map(Real::toLiteral).collect(Collectors.joining(" and ")));
        List<Scaled<S>> points = Lists.map(fixed, context.numbers()::from);
        List<Scaled<S>> ratios = Lists.zip(fixed, points, (given, x) -> {
            List<Scaled<S>> values =
                    JacobiRecurrence.values(wide, measure, n - 1, x, value -> context.afford(4L * (n - 1), value));
            context.requireNonZero(
                    values.get(n - 1),
                    "%s, since %s is a node of the Gauss rule of %s"
                            .formatted(reason, given.toLiteral(), NoRule.count(n - 1, "node")));
            return n == 1 ? wide.zero() : wide.divide(values.get(n - 2), values.get(n - 1));
        });
        List<Scaled<S>> gamma = new ArrayList<>(measure.couplings());
        if (fixed.size() == 2) {
            // Both points have x − γ P_{N−2}(x) / P_{N−1}(x) = β.
            Scaled<S> gap = wide.subtract(points.get(0), points.get(1));
            context.requireNonZero(gap, reason);
            Scaled<S> inverse = wide.divide(wide.subtract(ratios.get(0), ratios.get(1)), gap);
            context.requirePositive(
                    inverse, "%s: its matrix would need a gamma_%d that is not positive".formatted(reason, n - 1));
            gamma.add(wide.divide(wide.one(), inverse));
        }
        Scaled<S> last =
                n == 1 ? points.get(0) : wide.subtract(points.get(0), wide.multiply(Lists.last(gamma), ratios.get(0)));
        if (fixed.size() == 2) {
            // The mean of both forms keeps a symmetric rule's β at 0 exactly.
            Scaled<S> other = wide.subtract(points.get(1), wide.multiply(Lists.last(gamma), ratios.get(1)));
            last = wide.divide(wide.add(last, other), wide.from(2));
        }
        return new JacobiRecurrence<>(Lists.concat(measure.entries().subList(0, n - 1), List.of(last)), gamma);
    }
}
