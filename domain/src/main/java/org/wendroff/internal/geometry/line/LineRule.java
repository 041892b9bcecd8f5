package org.wendroff.internal.geometry.line;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.rule.Derived;
import org.wendroff.internal.rule.ExactRun;
import org.wendroff.internal.rule.LineTable;
import org.wendroff.internal.rule.Nodes;
import org.wendroff.internal.rule.RoundedRun;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.internal.rule.RuleGeometry;
import org.wendroff.internal.rule.RuleSource;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.rule.Measure;
import org.wendroff.rule.RuleProblem;
import org.wendroff.value.Complex;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** Gauss's, Radau's, Lobatto's and Kronrod's rules. */
public record LineRule(RuleProblem problem) implements RuleGeometry {

    @Override
    public int size() {
        return problem.isKronrod() ? 2 * problem.nodes() + 1 : problem.nodes();
    }

    @Override
    public int degree() {
        return problem.isKronrod()
                ? 3 * problem.nodes() + 1
                : 2 * problem.nodes() - 1 - problem.fixed().size();
    }

    /** The moment of order 2k gives γ_k, and the next β_k. At an even degree the last β is a mere placeholder. */
    @Override
    public int order() {
        return degree() / 2 + 1;
    }

    @Override
    public int momentCount() {
        return degree() + 1;
    }

    @Override
    public int lastMoment(int order) {
        return 2 * (order - 1);
    }

    @Override
    public int coefficientCount() {
        return order();
    }

    @Override
    public RuleSource table(Measure.Discrete measure, Parallelism parallelism) {
        return new LineTable(this, measure, parallelism);
    }

    @Override
    public RuleSource coefficients() {
        return LineSource.of(this);
    }

    @Override
    public <S> JacobiRecurrence<S> matrix(List<Scaled<S>> entries, List<Scaled<S>> couplings) {
        return new JacobiRecurrence<>(entries, couplings);
    }

    @Override
    public <S> Recurrence<S> leading(Recurrence<S> matrix, int order) {
        return matrix(matrix.entries().subList(0, order), matrix.couplings().subList(0, order - 1));
    }

    @Override
    public <S> Complex<Scaled<S>> point(RuleContext<S> context, Real node) {
        return new Complex<>(context.numbers().from(node), context.wide().zero());
    }

    @Override
    public <S> Recurrence<S> fromMoments(RuleContext<S> context, List<Complex<Scaled<S>>> moments) {
        return LineMoments.recurrence(context, Lists.map(moments, Complex::re));
    }

    @Override
    public <S> boolean hasMoments(ExactRun<S> context, Recurrence<S> matrix, List<Complex<Scaled<S>>> moments) {
        return LineMoments.areThoseOf(context, matrix, Lists.map(moments, Complex::re));
    }

    @Override
    public <S> Scaled<S> discrepancy(RoundedContext<S> context, Nodes<S> first, Nodes<S> second) {
        return LineMoments.discrepancy(context, first, second, degree());
    }

    @Override
    public <S> Recurrence<S> sweep(RoundedContext<S> context, Nodes<S> measure, int order) {
        return LineSweep.of(context, measure, order);
    }

    @Override
    public <S> Recurrence<S> completed(RuleContext<S> context, Recurrence<S> measure) {
        if (problem.isKronrod()) {
            return Kronrod.extension(context, measure, problem.nodes());
        }
        return problem.fixed().isEmpty() ? measure : FixedNodes.matrix(context, measure, problem);
    }

    @Override
    public <S> Nodes<S> nodes(RoundedContext<S> context, Recurrence<S> matrix) {
        return quickNodes(context, matrix, context)
                .or(() -> withKnownNodes(context, matrix, block -> Optional.of(Nodes.of(context, block))))
                .orElseThrow();
    }

    @Override
    public <S> Optional<Nodes<S>> quickNodes(
            RoundedContext<S> context, Recurrence<S> matrix, RoundedContext<?> target) {
        return new RoundedRun<>(target).isInDoubles()
                ? withKnownNodes(context, matrix, block -> CompensatedRule.of(context, block, target))
                : Optional.empty();
    }

    @Override
    public <S> Optional<Nodes<S>> rationalNodes(ExactRun<S> context, Recurrence<S> matrix) {
        return withKnownNodes(context.numbers(), matrix, block -> RationalNodes.of(context.numbers(), block));
    }

    /** Fixed nodes are given as they were asked for, and Gauss's as his own rule has them. */
    private <S> Optional<Nodes<S>> withKnownNodes(
            NumericContext<S> context, Recurrence<S> matrix, Function<Recurrence<S>, Optional<Nodes<S>>> finder) {
        Optional<Nodes<S>> found = finder.apply(matrix);
        for (Real fixed : problem.fixed()) {
            found = found.map(nodes -> nodes.withNode(context.wide, context.from(fixed), context.wide::abs));
        }
        return !problem.isKronrod()
                ? found
                : found.flatMap(all -> finder.apply(leading(matrix, problem.nodes()))
                        .map(gauss -> new Nodes<>(
                                Lists.tabulate(
                                        size(),
                                        j -> j % 2 == 0
                                                ? all.points().get(j)
                                                : gauss.points().get(j / 2)),
                                all.weights(),
                                gauss.weights())));
    }

    /** A β is measured against the off-diagonal entries beside it, so that a graded matrix keeps its small ones. */
    @Override
    public <S> List<Scaled<S>> entryScales(RuleContext<S> context, Recurrence<S> matrix) {
        List<Scaled<S>> roots = Lists.map(matrix.couplings(), context::rootSize);
        return Lists.tabulate(
                matrix.order(),
                k -> context.wide().sum(roots.subList(Math.max(0, k - 1), Math.min(k + 1, roots.size()))));
    }

    @Override
    public <S> List<Scaled<S>> nodeScales(ExtendedRangeArithmetic<S> wide, Nodes<S> nodes) {
        return nodes.gaps(wide);
    }

    @Override
    public <S> Scaled<S> crowding(RoundedContext<S> context, Nodes<S> nodes) {
        ExtendedRangeArithmetic<S> wide = context.wide;
        return nodes.size() == 1
                ? wide.one()
                : Collections.max(
                        Lists.zip(nodes.points(), nodes.gaps(wide), (x, gap) -> wide.divide(wide.abs(x), gap)),
                        wide::compare);
    }

    /** The β's are measured against the size of the first matrix, and the γ's against the square of its spread. */
    @Override
    public <S> Scaled<S> distance(RuleContext<S> context, Recurrence<S> first, Recurrence<S> second, int degree) {
        ExtendedRangeArithmetic<S> wide = context.wide();
        List<Scaled<S>> beta = first.entries();
        Scaled<S> range = wide.subtract(Collections.max(beta, wide::compare), Collections.min(beta, wide::compare));
        Scaled<S> squaredSpread = wide.add(wide.multiply(range, range), RuleContext.largest(wide, first.couplings()));
        Scaled<S> size = wide.add(RuleContext.largest(wide, beta), context.rootSize(squaredSpread));
        return wide.max(
                change(wide, beta, second.entries(), (degree + 1) / 2, size),
                change(wide, first.couplings(), second.couplings(), degree / 2, squaredSpread));
    }

    private static <S> Scaled<S> change(
            ExtendedRangeArithmetic<S> wide,
            List<Scaled<S>> first,
            List<Scaled<S>> second,
            int count,
            Scaled<S> scale) {
        Scaled<S> change = RuleContext.largest(
                wide, Lists.zip(first.subList(0, Math.min(count, first.size())), second, wide::subtract));
        return wide.isZero(change) ? change : wide.divide(change, wide.max(scale, change));
    }

    @Override
    public <S> List<Complex<Scaled<S>>> polynomial(ExactRun<S> context, Recurrence<S> matrix) {
        ExtendedRangeArithmetic<S> wide = context.wide();
        var polynomials = new Polynomials<>(wide);
        int n = matrix.order();
        context.limits().requireDense("coefficients of an exact polynomial", n);
        List<Scaled<S>> before = List.of();
        List<Scaled<S>> now = polynomials.one();
        for (int k = 0; k < n; k++) {
            context.afford((long) n * n, now.get(k % 2));
            List<Scaled<S>> next = polynomials.subtract(
                    polynomials.multiply(polynomials.linear(matrix.entries().get(k)), now),
                    polynomials.times(k == 0 ? wide.zero() : matrix.couplings().get(k - 1), before));
            before = now;
            now = next;
        }
        return Lists.map(now, new Complexes<>(wide)::of);
    }

    @Override
    public <T> MatrixViews<T> views(Derived<T> derived, NumericContext<T> context, Recurrence<T> matrix) {
        return new MatrixViews<>(
                Optional.of(new LineResult.Matrix<>(
                        new ComputedValues<>(context.wide, matrix.entries()),
                        new ComputedValues<>(context.wide, matrix.couplings()),
                        new Lazy<>(derived::roots))),
                Optional.empty(),
                Optional.empty());
    }
}
