package org.wendroff.internal.rule;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Computable;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.rule.Measure;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/** A discrete measure, which a sweep turns into coefficients. A rule is checked against its sums. */
public class TableSource implements RuleSource {
    /** A table is long if it has more than so many points for each coefficient. */
    private static final long LONG = 4;

    private static final int VERY_LONG = 20_000;

    final RuleGeometry geometry;
    final SortedTable table;

    protected TableSource(RuleGeometry geometry, Measure.Discrete measure, Unit unit, Parallelism parallelism) {
        this.geometry = geometry;
        this.table = new SortedTable(measure, unit, parallelism);
        if (table.size() < geometry.order()) {
            throw NoRule.tooFewPoints(table.size(), geometry.order());
        }
    }

    @Override
    public <S> Recurrence<S> matrix(RoundedRun<S> run) {
        return swept(run, table.nodes(run));
    }

    /** By the moments, whose numbers are shorter than those of a sweep. */
    @Override
    public <S> Recurrence<S> exactMatrix(ExactRun<S> run) {
        return geometry.fromMoments(run, moments(run, momentCount(table.size())));
    }

    /** The number of moments that give the matrix of a table of so many points. */
    protected int momentCount(int points) {
        return geometry.momentCount();
    }

    final boolean isLong() {
        return table.size() > LONG * geometry.order();
    }

    /** Each node less the centre, rounded once. */
    <S> List<Scaled<S>> offsets(RoundedContext<S> context, Rational centre) {
        return context.parallelism.tabulate("centring the measure", table.size(), 16, point -> {
            Real node = table.node(point);
            Rational value = node instanceof Rational exact ? exact : node.approximate(Computable.PATIENCE);
            return context.wide.from(value.subtract(centre));
        });
    }

    /** An adjustable backend is quick only inside its loops, and has none for a long table. The domain's own numbers stand in. */
    private Optional<RoundedRun<BigFloat>> quicker(RoundedContext<?> context) {
        return context.confirmsDigits() && isLong()
                ? Optional.of(new RoundedRun<>(RoundedContext.auxiliary(context.digits(), context.parallelism)))
                : Optional.empty();
    }

    /** Over the first, equal weights become 1, and add up without the drift that equal rounding errors would give. */
    <S> Recurrence<S> swept(RoundedRun<S> context, List<Scaled<S>> nodes) {
        RoundedContext<S> rounded = context.numbers();
        ExtendedRangeArithmetic<S> wide = context.wide();
        List<Scaled<S>> weights = table.weights(context);
        Scaled<S> first = weights.get(0);
        var measure = new Nodes<>(
                context.perturbed(nodes), context.perturbed(Views.map(weights, weight -> wide.divide(weight, first))));
        return sweep(rounded, rounded.confirmsDigits() ? measure : condensed(rounded, measure));
    }

    /**
     * The rounding errors of a million small updates lean one way, and add up to 4e-11 in doubles. So each block of a very
     * long table first gives way to its own rule, which has the same moments as far as the matrix reads them.
     */
    private <S> Nodes<S> condensed(RoundedContext<S> context, Nodes<S> measure) {
        int blocks = (int) Math.sqrt((double) measure.size() / geometry.order()) / 2;
        if (measure.size() < VERY_LONG || blocks < 2) {
            return measure;
        }
        RoundedContext<S> silent = context.quietly();
        List<Nodes<S>> rules = context.parallelism.tabulate("coefficients", blocks, steps() / blocks, b -> {
            Nodes<S> block = measure.part(b, blocks);
            return Nodes.of(silent, sweep(silent, block)).times(context.wide, context.wide.sum(block.weights()));
        });
        return new Nodes<>(
                Lists.flatten(Lists.map(rules, Nodes::points)), Lists.flatten(Lists.map(rules, Nodes::weights)));
    }

    private <S> Recurrence<S> sweep(RoundedContext<S> rounded, Nodes<S> measure) {
        Recurrence<S> matrix = geometry.sweep(rounded, measure, geometry.order());
        matrix.requireConnected(rounded);
        return matrix;
    }

    private <S> List<Complex<Scaled<S>>> moments(RuleContext<S> context, int count) {
        return PowerSums.of(
                context.wide(),
                Views.of(table.size(), point -> geometry.point(context, table.node(point))),
                table.weights(context),
                count,
                term -> context.afford(4L * count * table.size(), term));
    }

    @Override
    public <S> Scaled<S> mass(RoundedRun<S> run) {
        return quicker(run.numbers())
                .map(own -> RuleContext.converted(run.numbers(), total(own).mantissa()))
                .orElseGet(() -> total(run));
    }

    @Override
    public <S> Optional<Scaled<S>> exactMass(ExactRun<S> run) {
        return Optional.of(total(run));
    }

    private <S> Scaled<S> total(RuleContext<S> context) {
        return context.wide().sum(table.weights(context));
    }

    @Override
    public <S> Scaled<S> miss(RoundedContext<S> context, Nodes<S> rule, Recurrence<S> rebuilt) {
        return quicker(context)
                .map(own -> miss(own, rule.map(value -> own.numbers().from(context.wide.toRational(value)))))
                .map(miss -> RuleContext.converted(context, miss.mantissa()))
                .orElseGet(() -> miss(new RoundedRun<>(context), rule));
    }

    private <S> Scaled<S> miss(RoundedRun<S> context, Nodes<S> rule) {
        ExtendedRangeArithmetic<S> wide = context.wide();
        List<Scaled<S>> weights = table.weights(context);
        Scaled<S> mass = wide.sum(weights);
        return geometry.discrepancy(
                context.numbers(),
                rule,
                new Nodes<>(table.nodes(context), Views.map(weights, weight -> wide.divide(weight, mass))));
    }

    @Override
    public <S> boolean isMetBy(ExactRun<S> context, Recurrence<S> matrix) {
        return geometry.hasMoments(context, matrix, moments(context, geometry.degree() + 1));
    }

    @Override
    public long steps() {
        return (long) table.size() * geometry.order();
    }

    @Override
    public int lostDigits() {
        return table.sharedDigits();
    }
}
