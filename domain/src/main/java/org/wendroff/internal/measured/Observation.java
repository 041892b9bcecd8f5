package org.wendroff.internal.measured;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.EigenvalueMetric;
import org.wendroff.internal.tolerance.FrequencyMetric;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/**
 * One measured value: an eigenvalue of a diagonal block, in the unit in which it was given.
 *
 * @param rank that of the eigenvalue in the block, from 0
 * @param reach by how much the tolerance lets it be missed
 * @param size what makes its errors relative: the value itself, or the scale where values may be near 0
 */
record Observation(Block block, int rank, Real value, Rational reach, Rational size) {
    /** The values that were measured on the rows from {@code first} on. */
    record Block(String name, Spectrum values, int first, int order) {}

    /** The leading blocks of a problem whose matrix has this order, and then the whole. */
    static List<Block> blocks(Problem problem, int n) {
        List<Integer> orders = problem.structure(Structure.LowestModes.class)
                .map(Structure.LowestModes::orders)
                .orElseGet(() -> Lists.map(problem.leading(), Spectrum::size));
        return Lists.concat(
                Lists.zip(problem.leading(), orders, (values, order) -> new Block("leading value", values, 0, order)),
                List.of(new Block("value", problem.spectrum(), 0, n)));
    }

    /** Those and any trailing block, if all its eigenvalues are given. */
    static List<Block> allBlocks(Problem problem, int n) {
        int rest = n - 1 - problem.leading().stream().mapToInt(Spectrum::size).sum();
        Optional<Spectrum> trailing = problem.structure(Structure.TrailingBlock.class)
                .map(Structure.TrailingBlock::spectrum)
                .or(() -> Problems.trailing(problem)
                        .filter(values -> values.size() == rest && rest > 0)
                        .map(values -> Spectrum.of(problem.spectrum().unit(), values)));
        return Lists.concat(
                blocks(problem, n),
                trailing.map(values -> new Block("trailing value", values, n - values.size(), values.size())).stream()
                        .toList());
    }

    /** All that was measured, block by block. The 0 of a free chain is no measurement. */
    static List<Observation> of(Problem problem, int n) {
        Spectrum spectrum = problem.spectrum();
        ToleranceMetric metric =
                spectrum.unit() == Unit.EIGENVALUES ? new EigenvalueMetric(problem) : new FrequencyMetric(problem);
        boolean arePositive =
                spectrum.unit() != Unit.EIGENVALUES || problem.chain().isPresent();
        List<Observation> all = new ArrayList<>();
        for (Block block : allBlocks(problem, n)) {
            for (int rank = block.order() == n && Problems.hasRigidMode(problem) ? 1 : 0;
                    rank < block.values().size();
                    rank++) {
                Real value = Problems.given(block.values(), rank);
                all.add(new Observation(
                        block,
                        rank,
                        value,
                        metric.reach(value),
                        arePositive && value.signum() != 0
                                ? value.approximate(64).abs()
                                : metric.scale));
            }
        }
        return all;
    }

    Unit unit() {
        return block.values().unit();
    }

    /** The value that an eigenvalue stands for. Rounding may have taken one that is all but 0 below it. */
    <T> Scaled<T> valueOf(RoundedContext<T> context, Scaled<T> eigenvalue) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        return unit() == Unit.EIGENVALUES
                ? eigenvalue
                : wide.sqrt(
                        context.real,
                        wide.divide(wide.abs(eigenvalue), context.from(unit().toEigenvalue(Rational.ONE))));
    }

    /** The derivative of that value by the eigenvalue. */
    <T> Scaled<T> slope(RoundedContext<T> context, Scaled<T> eigenvalue) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        return unit() == Unit.EIGENVALUES || wide.isZero(eigenvalue)
                ? wide.one()
                : wide.divide(valueOf(context, eigenvalue), wide.add(eigenvalue, eigenvalue));
    }

    double relative(Rational error) {
        return error.divide(size).doubleValue();
    }
}
