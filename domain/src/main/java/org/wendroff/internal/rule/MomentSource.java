package org.wendroff.internal.rule;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.rule.Measure;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** A measure by its moments. Only as many are used as the rule needs. */
final class MomentSource implements RuleSource {
    private static final String FAULT = "no positive measure has these moments: the first at fault is that of order ";

    private final RuleGeometry geometry;
    private final List<Complex<Real>> values;

    MomentSource(RuleGeometry geometry, Measure.Moments moments) {
        int needed = geometry.momentCount();
        if (moments.values().size() < needed) {
            throw new InvalidInputException("this rule needs the moments of the orders 0 to %d, but has only %s"
                    .formatted(needed - 1, NoRule.count(moments.values().size(), "value")));
        }
        this.geometry = geometry;
        this.values = moments.values().subList(0, needed);
    }

    /** The moments in this arithmetic. */
    <S> List<Complex<Scaled<S>>> moments(RuleContext<S> context) {
        return Lists.map(values, value -> value.map(context.numbers()::from));
    }

    boolean hasMass() {
        return values.get(0).re().signum() > 0;
    }

    @Override
    public <S> Recurrence<S> matrix(RoundedRun<S> run) {
        return positive(run, recurrence(run));
    }

    @Override
    public <S> Recurrence<S> exactMatrix(ExactRun<S> run) {
        Recurrence<S> matrix = recurrence(run);
        if (matrix.order() > 1 && run.wide().isZero(Lists.last(matrix.couplings()))) {
            throw new NoRule(singular(run, matrix, moments(run)));
        }
        return positive(run, matrix);
    }

    private <S> Recurrence<S> recurrence(RuleContext<S> context) {
        if (!hasMass()) {
            throw new NoRule(FAULT + "0, the mass");
        }
        return geometry.fromMoments(context, moments(context));
    }

    private <S> Recurrence<S> positive(RuleContext<S> context, Recurrence<S> matrix) {
        if (matrix.order() > 1) {
            context.requirePositive(Lists.last(matrix.couplings()), fault(geometry.lastMoment(matrix.order()), matrix));
        }
        return matrix;
    }

    private static String fault(int order, Recurrence<?> matrix) {
        return FAULT + order + ", and those before it give a rule of " + NoRule.count(matrix.order() - 1, "node");
    }

    /** A coupling of 0 leaves one measure, of finitely many points. The later moments are either its own, or no measure's. */
    private <S> String singular(ExactRun<S> context, Recurrence<S> matrix, List<Complex<Scaled<S>>> moments) {
        if (geometry.hasMoments(context, matrix, moments)) {
            return "these are the moments of a measure of only %s, but this rule needs %d"
                    .formatted(NoRule.count(matrix.order() - 1, "point"), geometry.order());
        }
        int order = geometry.lastMoment(matrix.order()) + 1;
        while (geometry.hasMoments(context, matrix, moments.subList(0, order + 1))) {
            order++;
        }
        return fault(order, matrix);
    }

    @Override
    public <S> Scaled<S> mass(RoundedRun<S> run) {
        return run.numbers().from(values.get(0).re());
    }

    @Override
    public <S> Optional<Scaled<S>> exactMass(ExactRun<S> run) {
        return Optional.of(run.numbers().from(values.get(0).re()));
    }

    /** The rounding of a node changes its k-th power by k ε of itself. */
    @Override
    public <S> Scaled<S> miss(RoundedContext<S> context, Nodes<S> rule, Recurrence<S> rebuilt) {
        ExtendedRangeArithmetic<S> wide = context.wide;
        var complexes = new Complexes<>(wide);
        RuleContext<S> run = new RoundedRun<>(context);
        List<Complex<Scaled<S>>> given = moments(run);
        List<Scaled<S>> weights =
                Lists.map(rule.weights(), w -> wide.multiply(w, given.get(0).re()));
        List<Complex<Scaled<S>>> points = Lists.map(rule.points(), node -> geometry.point(run, wide.toRational(node)));
        List<Complex<Scaled<S>>> moduli = Lists.map(context.roots(Lists.map(points, complexes::norm)), complexes::of);
        Consumer<Scaled<S>> checkpoint = term -> context.parallelism.checkpoint();
        List<Complex<Scaled<S>>> sums = PowerSums.of(wide, points, weights, geometry.degree() + 1, checkpoint);
        List<Complex<Scaled<S>>> sizes = PowerSums.of(wide, moduli, weights, sums.size(), checkpoint);
        Scaled<S> miss = wide.zero();
        for (int k = 0; k < sums.size(); k++) {
            Scaled<S> error = wide.sqrt(context.real, complexes.norm(complexes.subtract(sums.get(k), given.get(k))));
            if (!wide.isZero(error)) {
                Scaled<S> size = wide.multiply(wide.max(sizes.get(k).re(), error), wide.from(k + 1L));
                miss = wide.max(miss, wide.divide(error, size));
            }
        }
        return miss;
    }

    @Override
    public <S> boolean isMetBy(ExactRun<S> context, Recurrence<S> matrix) {
        return geometry.hasMoments(context, matrix, moments(context).subList(0, geometry.degree() + 1));
    }

    /** Every digit that was typed may matter. Long values come of a computation, and lose their digits in noise that two runs notice. */
    @Override
    public int lostDigits() {
        return values.stream()
                .flatMap(value -> Stream.of(value.re(), value.im()))
                .map(part -> part.approximate(1))
                .mapToInt(part -> Math.min(
                                part.numerator().bitLength(), part.denominator().bitLength())
                        * 3
                        / 10)
                .max()
                .orElse(0);
    }
}
