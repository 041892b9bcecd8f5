package org.wendroff.internal.route;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.wendroff.internal.algebraic.Algebraic;
import org.wendroff.internal.algebraic.Spelling;
import org.wendroff.internal.context.AlgebraicContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.SpelledValues;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Values;
import org.wendroff.spectrum.Band;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scalar;
import org.wendroff.value.Scaled;
import org.wendroff.value.Symbol;

/** Exact or symbolic work on the circle, in the field of the half angles. */
final class AlgebraicRoute<T> extends ExactRoute<Algebraic<T>> {
    private final ExactRoute<T> base;
    private final AlgebraicContext<T> context;

    AlgebraicRoute(ExactRoute<T> base, AlgebraicContext<T> context) {
        super(base.backendName, base.options, context);
        this.base = base;
        this.context = context;
    }

    /** Values of this field, as those of the base field that they mostly are not. */
    Values<T> lowered(Values<Algebraic<T>> values) {
        return new SpelledValues<>(
                base.ofResults().field,
                values.size(),
                values::text,
                i -> values.isInRange(i) ? context.numbers.inBase(values.get(i)) : Optional.empty(),
                values::approximate);
    }

    @Override
    public void validate(Problem problem, Geometry geometry) {
        if (problem.leading().size() > 1) {
            throw new InvalidInputException(
                    "on the circle, " + backendName + " arithmetic takes one leading spectrum at most",
                    new Remedy.Rounding());
        }
    }

    @Override
    public Member defaultMember(InterlacedSpectra spectra) {
        return base.defaultMember(spectra);
    }

    /** A norm has as many factors as the field's degree, and so raises the degree of the closed forms by that. */
    @Override
    public void admit(InterlacedSpectra spectra, IntFunction<ClosedFormSize> size) {
        base.admit(spectra, one -> {
            Chart<Algebraic<T>> chart = conversions(spectra).chart;
            Algebraic<T> sines = context.field.sum(
                    Lists.map(chart.nodes(), u -> chart.stretch(u).mantissa()));
            return size.apply((int) Math.min(1 << 20, context.numbers.degree(sines)));
        });
    }

    /**
     * Between rational points the separations hold square roots. These cancel from the α's if each parameter is a rational
     * times its node's separation from the first of the band. Such a member is recorded by its weights.
     */
    @Override
    public Optional<Member> standIn(InterlacedSpectra spectra, Member.Parameters wanted, Rational accuracy) {
        Conversions<Algebraic<T>> conversions = conversions(spectra);
        List<Scaled<Algebraic<T>>> roots = roots(conversions.chart);
        List<Scalar> targets = spectra.inNodeOrder(wanted.values(), "parameters");
        if (targets.stream().anyMatch(Symbol.class::isInstance)) {
            return Optional.empty();
        }
        List<Scaled<Algebraic<T>>> t = spectra.symmetry().mirrored(Lists.zip(targets, roots, (target, root) -> {
            Rational factor = context.wide.approximate(context.wide.divide(context.from(target), root), 64);
            return context.wide.multiply(
                    root, context.from(Fractions.simplestWithin(factor, factor.multiply(accuracy))));
        }));
        if (roots.stream().allMatch(context.wide.one()::equals)) {
            return Optional.<Member>of(new Member.Parameters(spectra.inGivenOrder(Lists.map(t, context::toLiteral))))
                    .filter(member -> !member.equals(wanted));
        }
        List<Scaled<Algebraic<T>>> weights =
                context.wide.normalised(conversions.ofParameters(t).weights().get());
        return Optional.of(new Member.Weights(spectra.inGivenOrder(Lists.map(weights, context::toLiteral))));
    }

    /** For each node, the irrational factor that its parameter needs, or 1. */
    private List<Scaled<Algebraic<T>>> roots(Chart<Algebraic<T>> chart) {
        List<Scaled<Algebraic<T>>> roots = Lists.filled(chart.spectra.n(), context.wide.one());
        boolean hasRoots = context.numbers.hasRationalPoints() && chart.spectra.m() > 0;
        for (Band band : hasRoots ? chart.spectra.cone.bands() : List.<Band>of()) {
            for (int j = band.start() + 1; j < band.end(); j++) {
                Scaled<Algebraic<T>> d =
                        chart.separation(chart.nodes().get(j), chart.nodes().get(band.start()));
                roots.set(j, context.numbers.inBase(d.mantissa()).isPresent() ? roots.get(j) : d);
            }
        }
        return roots;
    }

    /** A point at any share of an arc is in no such field, so the draw is rounded. */
    @Override
    public Member.Parameters draw(InterlacedSpectra spectra, Draws draws) {
        return draws.member(RoundedConversions.of(spectra, guide(spectra, 0)));
    }

    @Override
    public void requireEigenvalues(String name) {
        throw new InvalidInputException(
                "the " + name + " are angles, which " + backendName + " arithmetic cannot hold", new Remedy.Rounding());
    }

    @Override
    public Values<Algebraic<T>> points(List<Real> points) {
        return new SpelledValues<>(
                context.field,
                points.size(),
                j -> Spelling.angle(points.get(j)),
                j -> Optional.of(context.field.zero())
                        .filter(zero -> points.get(j).signum() == 0),
                (j, bits) -> points.get(j).approximate(bits));
    }
}
