package org.wendroff.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.blocks.Centre;
import org.wendroff.internal.blocks.Feasibility;
import org.wendroff.internal.blocks.InteriorSearch;
import org.wendroff.internal.blocks.Refinement;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.DiscreteMeasure;
import org.wendroff.internal.matrix.Recurrence;
import org.wendroff.internal.matrix.Split;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.member.Membership;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.repair.RemainingTolerance;
import org.wendroff.internal.repair.Repaired;
import org.wendroff.internal.spectral.Quadrature;
import org.wendroff.internal.spectral.Verification;
import org.wendroff.problem.Member;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/**
 * The plans for several leading spectra. The first finds weights, splits at the largest block and refines.
 *
 * <p>An eigenvector that dies out before row m gives a leading point that is a node but for rounding, and a condition that
 * is mere noise. So under a tolerance a second plan drops those conditions, and takes its weights straight to the sweep.
 */
final class SeveralBlocks<T> {
    private final Repaired repaired;
    private final InterlacedSpectra layout;
    private final Member posed;
    private final NumericContext<T> context;
    private final List<NumericContext<?>> searchers;
    private final Feasibility feasibility;

    SeveralBlocks(Repaired repaired, NumericContext<T> context, List<NumericContext<?>> searchers) {
        this.repaired = repaired;
        this.layout = repaired.layout();
        this.posed = repaired.posed().member();
        this.context = context;
        this.searchers = searchers;
        if (context.isLimited() && layout.n() > Limits.denseOrder()) {
            throw new InvalidInputException(
                    "several leading spectra take O(n^3) time, and order %d passes the limit of %d; --no-limits lifts it"
                            .formatted(layout.n(), Limits.denseOrder()));
        }
        this.feasibility = new Feasibility(repaired, context);
    }

    /** What is made of the first plan that works. If none does, it may yet be proved that none can. */
    <R> R carryOut(Function<Plan<T>, R> use) {
        boolean tolerant = context.rounds() && repaired.moved().isPresent();
        if (posed instanceof Member.Weights given) {
            return withWeights(given, tolerant, use);
        }
        List<Rational> reaches = new ArrayList<>(List.of(Rational.ZERO));
        if (tolerant) {
            reaches.add(new RemainingTolerance(repaired).widest().scale(1));
        }
        for (int i = 0; ; i++) {
            try {
                return use.apply(searched(reaches.get(i)));
            } catch (PrecisionException failure) {
                if (i == reaches.size() - 1) {
                    throw feasibility.refute(failure);
                }
            }
        }
    }

    /** Leading points within this reach of a node lose their conditions. */
    private Plan<T> searched(Rational reach) {
        Optional<Member.Sample> sample = posed instanceof Member.Sample drawn ? Optional.of(drawn) : Optional.empty();
        boolean loose = reach.signum() > 0;
        List<Rational> known;
        if (context.rounds()) {
            Centre centre = feasibility.find(searchers, reach);
            if (sample.isEmpty()) {
                return new Route(posed, chart -> new InteriorSearch<>(chart, reach).polish(centre), loose);
            }
            var draws = new Draws(sample.get().seed(), sample.get().index());
            known = Lists.map(
                    new InteriorSearch<>(Chart.of(layout, context), reach).sample(centre, draws), context::toLiteral);
        } else {
            known = feasibility.exactWeights(sample);
        }
        return new Route(
                sample.isPresent() ? new Member.Weights(layout.inGivenOrder(known)) : posed,
                chart -> Lists.map(known, chart.context::from),
                loose);
    }

    /** Under a tolerance, weights outside the cone will do if their own matrix nearly has the spectra. */
    private <R> R withWeights(Member.Weights given, boolean tolerant, Function<Plan<T>, R> use) {
        List<Real> ordered = layout.inNodeOrder(given.values(), "weights");
        Function<Chart<T>, List<Scaled<T>>> weights = chart -> Lists.map(ordered, chart.context::from);
        Optional<String> objection = layout.problem.leading().stream()
                .flatMap(block -> {
                    var single = new InterlacedSpectra(Problem.of(layout.problem.spectrum(), List.of(block)));
                    return Membership.objection(
                            Chart.of(single, context),
                            single.inNodeOrder(given.values(), "weights"),
                            Membership.tolerance(context))
                            .map(reason -> "for the leading spectrum of order " + block.size() + ", " + reason)
                            .stream();
                })
                .findFirst();
        if (objection.isPresent()
                && !(tolerant && ordered.stream().allMatch(w -> w.signum() > 0) && isNearlyMet(weights))) {
            throw new InvalidInputException(objection.get());
        }
        return use.apply(new Route(given, weights, objection.isPresent()));
    }

    private boolean isNearlyMet(Function<Chart<T>, List<Scaled<T>>> weights) {
        Chart<T> chart = Chart.of(layout, context);
        Recurrence<T> matrix = Recurrence.closed(
                chart, new DiscreteMeasure<>(chart, chart.nodes(), weights.apply(chart)).coefficients());
        Scaled<T> allowed =
                context.from(new RemainingTolerance(repaired).widest().multiply(Rational.of(layout.n())));
        return context.wide.compare(new Refinement<>(chart).largestMiss(matrix), allowed) <= 0;
    }

    private final class Route implements Plan<T> {
        private final Member member;
        private final Function<Chart<T>, List<Scaled<T>>> weights;
        private final boolean loose;

        Route(Member member, Function<Chart<T>, List<Scaled<T>>> weights, boolean loose) {
            this.member = member;
            this.weights = weights;
            this.loose = loose;
        }

        @Override
        public Member member() {
            return member;
        }

        @Override
        public int dimension() {
            return layout.n() - 1 - feasibility.ranks().consistent();
        }

        @Override
        public boolean mayMiss() {
            return loose
                    || (context.rounds()
                            && repaired.moved().isPresent()
                            && feasibility.ranks().isOverdetermined());
        }

        @Override
        public Candidate<T> candidate(Chart<T> chart) {
            MemberForms<T> selection = MemberForms.ofWeights(chart, weights.apply(chart));
            if (!chart.context.rounds()) {
                return Candidate.of(chart, selection, Method.DEFAULT);
            }
            Coefficients<Scaled<T>> first = loose
                    ? new DiscreteMeasure<>(
                                    chart, chart.nodes(), selection.weights().get())
                            .coefficients()
                    : Split.build(chart, selection).whole();
            Verification.requireConnected(chart.context, first);
            Recurrence<T> refined = new Refinement<>(chart)
                    .refine(
                            Recurrence.closed(chart, first),
                            mayMiss()
                                    ? new RemainingTolerance(repaired)
                                            .narrowest()
                                            .scale(-1)
                                    : Rational.ZERO);
            return new Candidate<>(
                    chart,
                    mayMiss()
                            ? MemberForms.ofWeights(chart, Quadrature.masses(chart.context, refined.whole(), layout, 0))
                            : selection,
                    refined);
        }
    }
}
