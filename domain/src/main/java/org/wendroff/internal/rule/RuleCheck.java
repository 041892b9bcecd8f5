package org.wendroff.internal.rule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.rule.RuleProblem;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/**
 * Checks a finished rule by the way back. Its nodes and weights came from an eigensolver, and are swept into a matrix
 * again, which even the smallest weights help to determine. That matrix must be the rule's, and the rule must integrate
 * as the measure does.
 */
record RuleCheck(RuleGeometry geometry, RuleSource source) {
    /** A check in more digits must allow no miss above 2 to the minus this. */
    private static final int STRICTNESS_BITS = 40;

    /** The largest relative miss, if rounding explains it. */
    <T> BigDecimal ofRounded(
            RoundedContext<T> context, Sections<T> sections, Recurrence<T> matrix, Nodes<T> nodes, Scaled<T> mass) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Nodes<T> unit = nodes.times(wide, wide.divide(wide.one(), mass));
        if (unit.firstMerged(wide).isPresent()) {
            return beforeRounding(sections);
        }
        return bound(context, matrix, unit, allowance(context, unit, context.resultEpsilon()));
    }

    /** Nodes that differ only beyond the last digit have no way back. They are checked at the precisions that told them apart. */
    private BigDecimal beforeRounding(Sections<?> sections) {
        List<BigDecimal> bounds = new ArrayList<>();
        sections.confirm(new Sections.Computation() {
            @Override
            public <S> List<Quantities<S>> of(RoundedRun<S> run, Recurrence<S> matrix) {
                RoundedContext<S> context = run.numbers();
                Nodes<S> unit = geometry.nodes(context, matrix).requireDistinct(context);
                Scaled<S> allowed = allowance(context, unit, context.real.epsilon());
                if (context.wide.exponent(allowed) > -STRICTNESS_BITS) {
                    throw context.shortfall("the nodes lie too close together to be checked", 0);
                }
                bounds.add(bound(context, matrix, unit, allowed));
                return List.of();
            }
        });
        return bounds.get(0);
    }

    private <T> BigDecimal bound(RoundedContext<T> context, Recurrence<T> matrix, Nodes<T> unit, Scaled<T> allowed) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Recurrence<T> rebuilt = rebuilt(context, unit);
        List<Scaled<T>> misses = new ArrayList<>(misses(context, unit, rebuilt, matrix));
        misses.add(source.miss(context, unit, rebuilt));
        if (!unit.gaussWeights().isEmpty()) {
            Nodes<T> gauss = unit.gauss();
            misses.addAll(misses(context, gauss, rebuilt(context, gauss), geometry.leading(matrix, gauss.size())));
        }
        if (!misses.stream().allMatch(wide::isFinite)) {
            throw context.shortfall("the result failed its check: a value overflowed", 0);
        }
        Scaled<T> miss = Collections.max(misses, wide::compare);
        BigDecimal bound = RationalField.roundedUp(wide.toRational(miss), 2);
        if (wide.compare(miss, allowed) > 0) {
            throw context.shortfall(
                    "the result failed its check: the rule misses its measure by " + Decimals.format(bound), 0);
        }
        return bound;
    }

    private <T> Recurrence<T> rebuilt(RoundedContext<T> context, Nodes<T> rule) {
        Recurrence<T> rebuilt = geometry.sweep(context, rule, rule.size());
        rebuilt.requireConnected(context);
        return rebuilt;
    }

    private <T> List<Scaled<T>> misses(
            RoundedContext<T> context, Nodes<T> unit, Recurrence<T> rebuilt, Recurrence<T> matrix) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        return List.of(
                wide.abs(wide.subtract(wide.sum(unit.weights()), wide.one())),
                geometry.distance(new RoundedRun<>(context), rebuilt, matrix, 2 * unit.size()));
    }

    /** What the rounding of the nodes and weights, and that of the sweep, can account for. */
    private <T> Scaled<T> allowance(RoundedContext<T> context, Nodes<T> rule, T epsilon) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        long roundings = 100L * Math.max(rule.size(), 10) + (context.confirmsDigits() ? 0 : 2L << TwinRuns.SPREAD_BITS);
        Scaled<T> crowding = wide.multiply(geometry.crowding(context, rule), wide.from(10));
        return wide.multiply(wide.add(wide.from(roundings), crowding), wide.of(epsilon));
    }

    /** Checks in a field, where a miss can only be a fault of ours. */
    <T> BigDecimal ofExact(ExactRun<T> context, Recurrence<T> matrix, List<Complex<Scaled<T>>> polynomial) {
        if (!source.isMetBy(context, matrix) || !hasItsNodes(context, matrix, polynomial)) {
            throw new IllegalStateException("the exact rule of " + matrix.order() + " nodes misses its measure");
        }
        return BigDecimal.ZERO;
    }

    /** The polynomial must vanish at the fixed nodes, and in Kronrod's extension have Gauss's as a factor. */
    private <T> boolean hasItsNodes(ExactRun<T> context, Recurrence<T> matrix, List<Complex<Scaled<T>>> polynomial) {
        ExtendedRangeArithmetic<T> wide = context.wide();
        RuleProblem problem = geometry.problem();
        if (problem.isKronrod()) {
            List<Complex<Scaled<T>>> gauss = geometry.polynomial(context, geometry.leading(matrix, problem.nodes()));
            return new Polynomials<>(wide)
                    .remainder(Lists.map(polynomial, Complex::re), Lists.map(gauss, Complex::re))
                    .isEmpty();
        }
        var complexes = new Complexes<>(wide);
        return problem.fixed().stream()
                .map(node -> geometry.point(context, node))
                .map(z -> Lists.reversed(polynomial).stream()
                        .reduce(complexes.of(wide.zero()), (sum, c) -> complexes.add(complexes.multiply(sum, z), c)))
                .allMatch(value -> wide.isZero(complexes.norm(value)));
    }
}
