package org.wendroff.internal.geometry.circle;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.rule.CoefficientSource;
import org.wendroff.internal.rule.Derived;
import org.wendroff.internal.rule.ExactRun;
import org.wendroff.internal.rule.Nodes;
import org.wendroff.internal.rule.PowerSums;
import org.wendroff.internal.rule.RoundedRun;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.internal.rule.RuleGeometry;
import org.wendroff.internal.rule.RuleSource;
import org.wendroff.internal.rule.TableSource;
import org.wendroff.internal.rule.Views;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Model;
import org.wendroff.rule.Measure;
import org.wendroff.rule.RuleProblem;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/** Szegő's rules. The moments give the α's, and b_N is free: it is 1 unless a fixed node or the measure itself settles it. */
public record CircleRule(RuleProblem problem) implements RuleGeometry {
    @Override
    public int size() {
        return problem.nodes();
    }

    /** The first fixed node costs nothing, and the second the last α. */
    @Override
    public int degree() {
        return size() - Math.max(1, problem.fixed().size());
    }

    @Override
    public int order() {
        return size();
    }

    @Override
    public int momentCount() {
        return size();
    }

    @Override
    public int lastMoment(int order) {
        return order - 1;
    }

    @Override
    public int coefficientCount() {
        return order() - 1;
    }

    /** A rule with as many nodes as the table is the table, and one more moment gives its boundary. */
    @Override
    public RuleSource table(Measure.Discrete measure, Parallelism parallelism) {
        return new TableSource(this, measure, Unit.RADIANS, parallelism) {
            @Override
            protected int momentCount(int points) {
                return points == size() ? size() + 1 : size();
            }
        };
    }

    @Override
    public RuleSource coefficients() {
        Model.Cmv whole = CmvRecurrence.entriesOf(((Measure.Matrix) problem.measure()).model());
        int last = size() - 1;
        Complex<Rational> boundary = CoefficientSource.points(this, whole.rhoSquared()) > size()
                ? new Complex<>(Rational.ONE, Rational.ZERO)
                : Lists.<Complex<Rational>>concat(whole.alpha(), List.of(whole.boundary()))
                        .get(last);
        var block =
                new Model.Cmv(whole.alpha().subList(0, last), whole.rhoSquared().subList(0, last), boundary);
        return new CoefficientSource(this) {
            @Override
            public <S> Recurrence<S> matrix(RoundedRun<S> run) {
                return CmvRecurrence.of(run.numbers(), block);
            }

            @Override
            public <S> Recurrence<S> exactMatrix(ExactRun<S> run) {
                Recurrence<Rational> given = new GivenCmv(block, List.of(), Unit.RADIANS, List.of()).exactly();
                return converted(given, value -> run.numbers().from(value.mantissa()));
            }
        };
    }

    @Override
    public <S> CmvRecurrence<S> matrix(List<Scaled<S>> entries, List<Scaled<S>> couplings) {
        return CmvRecurrence.of(entries, couplings, List.of());
    }

    private <S> CmvRecurrence<S> typed(Recurrence<S> matrix) {
        return matrix(matrix.entries(), matrix.couplings());
    }

    @Override
    public <S> Recurrence<S> leading(Recurrence<S> matrix, int order) {
        return CmvRecurrence.of(typed(matrix).leading(order));
    }

    @Override
    public <S> Complex<Scaled<S>> point(RuleContext<S> context, Real node) {
        return context.point(node);
    }

    @Override
    public <S> Recurrence<S> fromMoments(RuleContext<S> context, List<Complex<Scaled<S>>> moments) {
        return Levinson.recurrence(context, moments, size());
    }

    /** The α's are the only ones whose Φ_1, Φ_2, … all integrate to 0. After an α of modulus 1, so does every z^j Φ. */
    @Override
    public <S> boolean hasMoments(ExactRun<S> context, Recurrence<S> matrix, List<Complex<Scaled<S>>> moments) {
        var complexes = new Complexes<>(context.wide());
        List<List<Complex<Scaled<S>>>> phi = typed(matrix).orthogonal(context.numbers());
        return IntStream.range(1, moments.size()).allMatch(k -> {
            int degree = Math.min(k, matrix.order() - 1);
            List<Complex<Scaled<S>>> terms =
                    Lists.zip(phi.get(degree), moments.subList(k - degree, k + 1), complexes::multiply);
            return context.wide().isZero(complexes.norm(complexes.sum(terms)));
        });
    }

    /** The rounding of an angle changes z^k by k ε times a turn. */
    @Override
    public <S> Scaled<S> discrepancy(RoundedContext<S> context, Nodes<S> first, Nodes<S> second) {
        RealArithmetic<S> real = context.real;
        var complexes = new Complexes<>(real);
        List<List<Complex<S>>> moments = Lists.map(
                List.of(first, second),
                measure -> PowerSums.of(
                        real,
                        LeadingCircleSweep.points(context, measure),
                        Views.map(measure.weights(), context.wide::narrow),
                        degree() + 1,
                        term -> context.parallelism.checkpoint()));
        return context.wide.of(RuleContext.largest(
                real,
                Lists.tabulate(
                        degree() + 1,
                        k -> real.divide(
                                real.sqrt(complexes.norm(complexes.subtract(
                                        moments.get(0).get(k), moments.get(1).get(k)))),
                                real.from(k + 1L)))));
    }

    @Override
    public <S> Recurrence<S> sweep(RoundedContext<S> context, Nodes<S> measure, int order) {
        return LeadingCircleSweep.of(context, measure, order);
    }

    @Override
    public <S> Recurrence<S> completed(RuleContext<S> context, Recurrence<S> measure) {
        return problem.fixed().isEmpty()
                ? measure
                : CmvRecurrence.of(
                        new FixedAngles<>(context).matrix(typed(measure).whole(), problem.fixed()));
    }

    /** The eigensolver may give the angle 0 as a rounding error below it. */
    @Override
    public <S> Nodes<S> nodes(RoundedContext<S> context, Recurrence<S> matrix) {
        ExtendedRangeArithmetic<S> wide = context.wide;
        Nodes<S> found = Nodes.of(context, matrix);
        Nodes<S> nodes = new Nodes<>(Lists.map(found.points(), angle -> wide.max(angle, wide.zero())), found.weights());
        for (Real fixed : problem.fixed()) {
            nodes = nodes.withNode(wide, context.from(fixed), arc -> shorter(context, wide.abs(arc)));
        }
        return nodes;
    }

    /** An arc, or the rest of the circle if that is shorter. */
    private static <S> Scaled<S> shorter(RoundedContext<S> context, Scaled<S> arc) {
        ExtendedRangeArithmetic<S> wide = context.wide;
        Scaled<S> rest = wide.abs(wide.subtract(wide.of(context.real.scale(context.real.pi(), 1)), arc));
        return wide.compare(rest, arc) < 0 ? rest : arc;
    }

    @Override
    public <S> List<Scaled<S>> entryScales(RuleContext<S> context, Recurrence<S> matrix) {
        return Collections.nCopies(2 * matrix.order(), context.wide().one());
    }

    @Override
    public <S> List<Scaled<S>> nodeScales(ExtendedRangeArithmetic<S> wide, Nodes<S> nodes) {
        return Collections.nCopies(nodes.size(), wide.one());
    }

    @Override
    public <S> Scaled<S> crowding(RoundedContext<S> context, Nodes<S> nodes) {
        ExtendedRangeArithmetic<S> wide = context.wide;
        if (nodes.size() == 1) {
            return wide.one();
        }
        Scaled<S> around = shorter(
                context,
                wide.subtract(Lists.last(nodes.points()), nodes.points().get(0)));
        Scaled<S> least = Collections.min(Lists.concat(nodes.gaps(wide), List.of(around)), wide::compare);
        return wide.divide(wide.from(7), wide.max(least, wide.of(context.resultEpsilon())));
    }

    /** Beyond the degree N − 1, the boundary counts too. */
    @Override
    public <S> Scaled<S> distance(RuleContext<S> context, Recurrence<S> first, Recurrence<S> second, int degree) {
        List<Scaled<S>> changes = Lists.zip(first.entries(), second.entries(), context.wide()::subtract);
        int n = first.order();
        int count = Math.min(degree, n);
        return RuleContext.largest(
                context.wide(), Lists.concat(changes.subList(0, count), changes.subList(n, n + count)));
    }

    @Override
    public <S> List<Complex<Scaled<S>>> polynomial(ExactRun<S> context, Recurrence<S> matrix) {
        int n = matrix.order();
        context.limits().requireDense("coefficients of an exact polynomial", n);
        context.afford(4L * n * n, context.wide().product(matrix.couplings()));
        return typed(matrix).characteristic(context.numbers(), n);
    }

    @Override
    public <T> MatrixViews<T> views(Derived<T> derived, NumericContext<T> context, Recurrence<T> matrix) {
        var view = new CmvView<T>(
                context, typed(matrix).whole(), list -> new ComputedValues<>(context.wide, list), derived);
        return new MatrixViews<>(Optional.empty(), Optional.of(view), Optional.of(view.reflection()));
    }
}
