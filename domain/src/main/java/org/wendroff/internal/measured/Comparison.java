package org.wendroff.internal.measured;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.Residuals;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/** A model's eigenvalues beside the measured values. They are computed afresh, from its exact parts. */
public final class Comparison<T> {
    private static final int NAMED_MISSES = 6;
    private static final int RESIDUAL_DIGITS = 17;

    private final RoundedContext<T> context;
    private final Problem problem;
    private final int n;

    /** All eigenvalues, ascending, of each block that was measured. */
    private final Map<Observation.Block, List<Scaled<T>>> eigenvalues = new LinkedHashMap<>();

    public Comparison(RoundedContext<T> context, Problem problem, Model.Jacobi matrix) {
        this.context = context;
        this.problem = problem;
        this.n = matrix.order();
        var rounded = new JacobiCoefficients<>(matrix.beta(), matrix.gamma()).map(context.wide::from);
        for (Observation.Block block : Observation.blocks(problem, n)) {
            List<Scaled<T>> values = new ArrayList<>(
                    Response.operator(context.quietly(), rounded, block).values());
            if (block.order() == n && Problems.hasRigidMode(problem)) {
                values.set(0, context.wide.zero());
            }
            eigenvalues.put(block, values);
        }
    }

    /** The problem that the model solves: all eigenvalues of the same blocks, which may cross by their rounding. */
    public Problem reached() {
        List<Spectrum> all = Lists.map(
                List.copyOf(eigenvalues.values()),
                values -> Spectrum.line(Unit.EIGENVALUES, Lists.map(values, context::toLiteral)));
        return Problem.of(Lists.last(all), all.subList(0, all.size() - 1)).withTolerance(Tolerance.AUTO);
    }

    /** How far rounding may have moved an eigenvalue, at this precision or at that of the result. */
    public Rational rounding() {
        ExtendedRangeArithmetic<T> wide = context.wide;
        Scaled<T> largest =
                Collections.max(Lists.map(Lists.flatten(List.copyOf(eigenvalues.values())), wide::abs), wide::compare);
        return wide.toRational(wide.multiply(largest, wide.of(context.resultEpsilon())))
                .multiply(Rational.of(4L * Math.max(n, 16)));
    }

    private Scaled<T> eigenvalue(Observation observation) {
        return Objects.requireNonNull(eigenvalues.get(observation.block())).get(observation.rank());
    }

    private Rational miss(Observation observation) {
        return context.wide.toRational(context.wide.subtract(
                observation.valueOf(context, eigenvalue(observation)), context.from(observation.value())));
    }

    private List<Observation> observations() {
        return Observation.of(problem, n).stream()
                .filter(observation -> observation.block().first() == 0)
                .toList();
    }

    public Residuals residuals() {
        Map<Observation.Block, List<BigDecimal>> lists = new LinkedHashMap<>();
        eigenvalues
                .keySet()
                .forEach(block -> lists.put(
                        block,
                        new ArrayList<>(Lists.map(
                                block.values().given(),
                                value -> value.approximate(64).negate().toDecimal(RESIDUAL_DIGITS)))));
        // What is not overwritten is the value that stands for a free chain's 0.
        for (Observation observation : observations()) {
            Objects.requireNonNull(lists.get(observation.block()))
                    .set(
                            observation.block().values().position(observation.rank()),
                            miss(observation).toDecimal(RESIDUAL_DIGITS));
        }
        List<List<BigDecimal>> all = Lists.map(List.copyOf(lists.values()), List::copyOf);
        return new Residuals(Lists.last(all), all.subList(0, all.size() - 1));
    }

    /**
     * Returns the longest miss.
     *
     * @param subject the start of a sentence about the model
     * @throws PrecisionException naming the values that are missed by more than the tolerance
     */
    public Rational requireWithinTolerance(String subject) {
        Rational rounding = rounding();
        List<Observation> all = observations();
        List<Observation> missed = all.stream()
                .filter(value -> miss(value)
                                .abs()
                                .compareTo(RationalField.larger(
                                        value.reach(),
                                        rounding.multiply(context.wide
                                                .toRational(value.slope(context, eigenvalue(value)))
                                                .abs())))
                        > 0)
                .sorted(Comparator.comparingDouble(
                        value -> -value.relative(miss(value).abs().subtract(value.reach()))))
                .toList();
        if (!missed.isEmpty()) {
            throw new PrecisionException(
                    missed.stream()
                            .limit(NAMED_MISSES)
                            .map(this::describe)
                            .collect(Collectors.joining(
                                    ", ",
                                    subject + " misses ",
                                    missed.size() > NAMED_MISSES
                                            ? ", and " + (missed.size() - NAMED_MISSES) + " more"
                                            : "")),
                    0);
        }
        return all.stream().map(value -> miss(value).abs()).reduce(Rational.ZERO, RationalField::larger);
    }

    private String describe(Observation value) {
        Rational miss = miss(value);
        return "the %s %s by %s%s"
                .formatted(
                        value.block().name(),
                        value.block().values().label(value.rank()),
                        Decimals.format(miss.toDecimal(3)),
                        value.value().signum() == 0
                                ? ""
                                : " ("
                                        + Decimals.format(miss.divide(value.value()
                                                        .approximate(64)
                                                        .abs())
                                                .multiply(Rational.of(100))
                                                .toDecimal(3))
                                        + "%)");
    }
}
