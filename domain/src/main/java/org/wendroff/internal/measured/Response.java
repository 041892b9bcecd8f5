package org.wendroff.internal.measured;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.JacobiOperator;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** What a model gives for each measured value, and for each condition of its layout, as its parts change. */
final class Response<T> {
    final RoundedContext<T> context;
    final Unknowns<T> unknowns;
    final List<Observation> observations;
    private final ExtendedRangeArithmetic<T> wide;
    private final int n;
    private final Optional<Rational> totalMass;
    private final Optional<Rational> endRatio;

    /** By how much one value is missed, and the derivatives of that by θ. Both are relative to the value's size. */
    record Row<T>(T miss, List<T> gradient) {}

    /** The layout's conditions are those that it states. */
    Response(RoundedContext<T> context, Model model, Problem problem, Optional<ChainLayout> layout) {
        this.context = context.quietly();
        this.wide = context.wide;
        this.unknowns = Unknowns.of(this.context, model);
        this.n = model.order();
        this.observations = Observation.of(problem, n);
        this.totalMass = layout.flatMap(ChainLayout::totalMass);
        this.endRatio = layout.flatMap(ChainLayout::endRatio);
    }

    List<T> origin() {
        return Collections.nCopies(unknowns.size(), context.real.zero());
    }

    /** The number of {@link #rows}. */
    int size() {
        return observations.size() + (totalMass.isPresent() ? 1 : 0) + (endRatio.isPresent() ? 1 : 0);
    }

    /** One for each observation, and then for the total mass and the end ratio. */
    List<Row<T>> rows(List<T> theta) {
        context.parallelism.checkpoint();
        List<Scaled<T>> parts = unknowns.parts(theta);
        JacobiCoefficients<Scaled<T>> matrix = unknowns.matrix(parts);
        BiFunction<Scaled<T>, List<T>, List<Scaled<T>>> gradient = unknowns.gradient(parts);
        List<Row<T>> rows = new ArrayList<>();
        while (rows.size() < observations.size()) {
            Observation.Block block = observations.get(rows.size()).block();
            List<Observation> own = observations.subList(
                    rows.size(),
                    rows.size()
                            + block.values().size()
                            - observations.get(rows.size()).rank());
            JacobiOperator<T> operator = operator(context, matrix, block);
            List<T> positions = operator.eigenvalues()
                    .subList(own.get(0).rank(), block.values().size());
            List<List<T>> modes = operator.eigenvectorsAt(positions);
            for (int i = 0; i < own.size(); i++) {
                Scaled<T> eigenvalue = operator.value(positions.get(i));
                rows.add(row(own.get(i), eigenvalue, gradient.apply(eigenvalue, padded(modes.get(i), block))));
            }
        }
        totalMass.ifPresent(mass -> rows.add(ofTotalMass(parts, mass)));
        endRatio.ifPresent(ratio -> rows.add(ofEndRatio(parts, ratio)));
        return rows;
    }

    static <T> JacobiOperator<T> operator(
            RoundedContext<T> context, JacobiCoefficients<Scaled<T>> matrix, Observation.Block block) {
        int end = block.first() + block.order();
        return new JacobiOperator<>(
                context,
                new JacobiCoefficients<>(
                        matrix.beta().subList(block.first(), end),
                        matrix.gamma().subList(block.first(), end - 1)));
    }

    private List<T> padded(List<T> mode, Observation.Block block) {
        return Lists.tabulate(
                n,
                i -> i < block.first() || i >= block.first() + block.order()
                        ? context.real.zero()
                        : mode.get(i - block.first()));
    }

    private Row<T> row(Observation observation, Scaled<T> eigenvalue, List<Scaled<T>> gradient) {
        Scaled<T> size = wide.from(observation.size());
        Scaled<T> slope = wide.divide(observation.slope(context, eigenvalue), size);
        return new Row<>(
                wide.narrow(wide.divide(
                        wide.subtract(observation.valueOf(context, eigenvalue), context.from(observation.value())),
                        size)),
                Lists.map(gradient, part -> wide.narrow(wide.multiply(part, slope))));
    }

    private Row<T> ofTotalMass(List<Scaled<T>> parts, Rational wanted) {
        Scaled<T> total = wide.sum(parts.subList(0, n));
        return new Row<>(
                wide.log(context.real, wide.divide(total, wide.from(wanted))),
                Lists.tabulate(
                        parts.size(),
                        k -> k < n ? wide.narrow(wide.divide(parts.get(k), total)) : context.real.zero()));
    }

    private Row<T> ofEndRatio(List<Scaled<T>> parts, Rational wanted) {
        return new Row<>(
                wide.log(context.real, wide.divide(Lists.last(parts), wide.multiply(parts.get(n), wide.from(wanted)))),
                Lists.tabulate(parts.size(), k -> context.real.from(k == n ? -1 : k == parts.size() - 1 ? 1 : 0)));
    }
}
