package org.wendroff.internal.geometry.line;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.rule.Nodes;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.value.Scaled;

/**
 * Nodes and weights to the last digit of a double, from a recurrence whose values are each carried in two doubles.
 *
 * <p>With p the vector of the orthonormal polynomials at x, a weight is 1 / |p|². One pass gives |p|², its slope and
 * Newton's step δ, so the weight is corrected for δ without a second pass. It also gives κ = |p′| / |p|, by which both δ
 * and the recurrence's own rounding errors are magnified. So each weight comes with the proof that it can be trusted.
 */
final class CompensatedRule {
    /** The largest κ, for a matrix whose entries are near 1. */
    private static final double MAX_CONDITION = 1e12;

    /** The largest κ δ whose square is lost below the last digit. */
    private static final double MAX_CORRECTION = 1e-9;

    /** Two nodes nearer than this are one, found twice. */
    private static final double LEAST_GAP = 1e-20;

    /** A node below this is 0, for all that two doubles can tell. */
    private static final double NOISE = 0x1p-98;

    /** |p|² is scaled back when it is this far from 1. No γ may be below the square of its inverse. */
    private static final double RANGE = 0x1p200;

    private static final int MAX_STEPS = 6;

    private final int n;
    private final double[] beta;
    private final double[] betaRest;

    /** γ_k stands at index k. */
    private final double[] gamma;

    private final double[] gammaRest;

    /**
     * What one pass finds.
     *
     * @param sum with its rest and times 2^exponent, γ_1 … γ_{n−1} |p|² at the node
     */
    private record Pass(
            double node, double nodeRest, double sum, double sumRest, long exponent, double step, double condition) {
        Pass mirrored() {
            return new Pass(-node, -nodeRest, sum, sumRest, exponent, -step, condition);
        }

        /** The slopes are plain doubles, so the correction κ δ errs by κ ε of itself. */
        boolean isTrusted() {
            double correction = condition * Math.abs(step);
            return condition < MAX_CONDITION && correction < MAX_CORRECTION && correction * condition < 1e-3;
        }
    }

    private <S> CompensatedRule(RoundedContext<S> context, Recurrence<S> matrix, long shift) {
        n = matrix.order();
        beta = new double[n];
        betaRest = new double[n];
        gamma = new double[n];
        gammaRest = new double[n];
        for (int k = 0; k < n; k++) {
            split(context, RuleContext.scaled(context, matrix.entries().get(k), -shift), beta, betaRest, k);
            if (k > 0) {
                split(
                        context,
                        RuleContext.scaled(context, matrix.couplings().get(k - 1), -2 * shift),
                        gamma,
                        gammaRest,
                        k);
            }
        }
    }

    private static <S> void split(RoundedContext<S> context, Scaled<S> value, double[] lead, double[] rest, int index) {
        if (!context.wide.isZero(value)) {
            lead[index] = context.wide.toDouble(value);
            rest[index] =
                    context.wide.toDouble(context.wide.subtract(value, context.wide.of(context.from(lead[index]))));
        }
    }

    /**
     * The nodes with their weights of mass 1, if all are trusted. They are not where eigenvalues cluster, or where an
     * eigenvector dies away toward its last row.
     *
     * @param guide the arithmetic whose eigensolver gives the starting points
     */
    static <S> Optional<Nodes<S>> of(RoundedContext<S> context, Recurrence<S> matrix, RoundedContext<?> guide) {
        ExtendedRangeArithmetic<S> wide = context.wide;
        if (matrix.order() == 1) {
            return Optional.of(new Nodes<>(matrix.entries(), List.of(wide.one())));
        }
        Scaled<S> diagonal = RuleContext.largest(wide, matrix.entries());
        long coupling = wide.exponent(Collections.max(matrix.couplings(), wide::compare)) / 2;
        long shift = wide.isZero(diagonal) ? coupling : Math.max(coupling, wide.exponent(diagonal));
        var rule = new CompensatedRule(context, matrix, shift);
        if (Arrays.stream(rule.gamma).skip(1).anyMatch(g -> g * RANGE * RANGE < 1)) {
            return Optional.empty();
        }
        double[] starts = wide.isZero(diagonal) ? rule.upperHalf(guide) : eigenvalues(guide, rule.beta, rule.gamma);
        List<Pass> found =
                context.parallelism.tabulate("weights", starts.length, rule.n, j -> rule.converged(starts[j]));
        List<Pass> passes =
                Lists.concat(Lists.map(Lists.reversed(found).subList(0, rule.n - found.size()), Pass::mirrored), found);
        if (!areTrustedAndDistinct(passes)) {
            return Optional.empty();
        }
        Scaled<S> norm = RuleContext.scaled(context, wide.product(matrix.couplings()), -2 * shift * (rule.n - 1));
        return Optional.of(new Nodes<>(
                Lists.map(
                        passes,
                        pass -> Math.abs(pass.node) < NOISE
                                ? wide.zero()
                                : joined(context, pass.node, pass.nodeRest, shift)),
                Lists.map(passes, pass -> wide.divide(norm, joined(context, pass.sum, pass.sumRest, pass.exponent)))));
    }

    private static <S> Scaled<S> joined(RoundedContext<S> context, double lead, double rest, long exponent) {
        return RuleContext.scaled(
                context, context.wide.of(context.real.add(context.from(lead), context.from(rest))), exponent);
    }

    private static boolean areTrustedAndDistinct(List<Pass> passes) {
        return passes.stream().allMatch(Pass::isTrusted)
                && IntStream.range(1, passes.size()).allMatch(j -> {
                    Pass low = passes.get(j - 1);
                    Pass high = passes.get(j);
                    return (high.node - low.node) + (high.nodeRest - low.nodeRest) > LEAST_GAP;
                });
    }

    private static <G> double[] eigenvalues(RoundedContext<G> guide, double[] diagonal, double[] squares) {
        Function<double[], List<Scaled<G>>> list =
                values -> Lists.tabulate(values.length, k -> guide.wide.of(guide.from(values[k])));
        var matrix =
                new JacobiRecurrence<>(list.apply(diagonal), list.apply(squares).subList(1, diagonal.length));
        return matrix.operator(guide, diagonal.length).values().stream()
                .mapToDouble(guide.wide::toDouble)
                .toArray();
    }

    /** With a zero diagonal, the odd rows of J² are a Jacobi matrix of half the order, with the positive eigenvalues' squares. */
    private double[] upperHalf(RoundedContext<?> guide) {
        double[] diagonal = new double[n / 2];
        double[] squares = new double[n / 2];
        Arrays.setAll(diagonal, i -> gamma[2 * i + 1] + (2 * i + 2 < n ? gamma[2 * i + 2] : 0));
        Arrays.setAll(squares, i -> gamma[2 * i] * gamma[2 * i + 1]);
        double[] found = eigenvalues(guide, diagonal, squares);
        // A square that rounding has swamped gives no start at all.
        return IntStream.range(-(n % 2), n / 2)
                .mapToDouble(i -> i < 0 ? 0 : found[i] > 0 ? Math.sqrt(found[i]) : Double.NaN)
                .toArray();
    }

    private Pass converged(double start) {
        Pass pass = pass(start, 0);
        for (int steps = 1; steps < MAX_STEPS && !pass.isTrusted() && pass.condition < MAX_CONDITION; steps++) {
            pass = pass(pass.node, pass.nodeRest);
        }
        return pass;
    }

    /** The monic recurrence, with S ← γ_k S + P_k² for the sum of squares, and the like for its slope and for that of the P_k′. */
    private Pass pass(double x, double xRest) {
        double p = 1;
        double pRest = 0;
        double before = 0;
        double beforeRest = 0;
        double slope = 0;
        double slopeBefore = 0;
        double sum = 0;
        double sumRest = 0;
        double halfSumSlope = 0;
        double slopeSum = 0;
        long exponent = 0;
        for (int k = 0; k < n; k++) {
            double g = gamma[k];
            double kept = g * sum;
            double square = p * p;
            sumRest = g * sumRest
                    + (Math.fma(g, sum, -kept) + gammaRest[k] * sum)
                    + (Math.fma(p, p, -square) + 2 * p * pRest)
                    + sumError(kept, square);
            sum = kept + square;
            halfSumSlope = g * halfSumSlope + p * slope;
            slopeSum = g * slopeSum + slope * slope;

            double shifted = x - beta[k];
            double shiftedRest = sumError(x, -beta[k]) + (xRest - betaRest[k]);
            double first = shifted * p;
            double second = g * before;
            double rest = sumError(first, -second)
                    + (Math.fma(shifted, p, -first) + shiftedRest * p)
                    - (Math.fma(g, before, -second) + g * beforeRest + gammaRest[k] * before)
                    + shifted * pRest;
            double nextSlope = p + shifted * slope - g * slopeBefore;
            before = p;
            beforeRest = pRest;
            p = first - second + rest;
            pRest = sumError(first - second, rest);
            slopeBefore = slope;
            slope = nextSlope;

            if (sum > RANGE || sum * RANGE < 1) {
                int half = Math.getExponent(sum) / 2;
                double unit = Math.scalb(1.0, -half);
                p *= unit;
                pRest *= unit;
                before *= unit;
                beforeRest *= unit;
                slope *= unit;
                slopeBefore *= unit;
                sum *= unit * unit;
                sumRest *= unit * unit;
                halfSumSlope *= unit * unit;
                slopeSum *= unit * unit;
                exponent += 2L * half;
            }
        }
        double step = -p / slope;
        double rest = xRest + step;
        return new Pass(
                x + rest,
                sumError(x, rest),
                sum,
                sumRest + 2 * step * halfSumSlope,
                exponent,
                step,
                Math.sqrt(slopeSum / sum));
    }

    /** What a + b loses in rounding, by Knuth's formula. */
    private static double sumError(double a, double b) {
        double sum = a + b;
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }
}
