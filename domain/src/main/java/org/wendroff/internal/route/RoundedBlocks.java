package org.wendroff.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.blocks.Centre;
import org.wendroff.internal.blocks.InteriorSearch;
import org.wendroff.internal.blocks.Refinement;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Quadrature;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.RemainingTolerance;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Member;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/**
 * Several leading spectra in floating point. The first plan finds weights, splits at the largest block and refines.
 *
 * <p>An eigenvector that dies out before row m gives a leading point that is a node but for rounding, and a condition that
 * is mere noise. So under a tolerance a second plan drops those conditions, and takes its weights straight to the sweep.
 */
final class RoundedBlocks<T, M extends Recurrence<T>> extends SeveralBlocks<T, M> {

    private final RoundedRoute<T> route;
    private final RoundedContext<T> context;

    RoundedBlocks(RoundedRoute<T> route, MatrixFactory<T, M> matrices, InterlacedProblem interlaced) {
        super(route, matrices, interlaced);
        this.route = route;
        this.context = route.precision.guardedFor(spectra::sharedDigits);
    }

    @Override
    public Plans<T, M> search(Optional<Member.Sample> sample) {
        List<Supplier<Plan<T, M>>> attempts = new ArrayList<>(List.of(() -> searched(sample, Rational.ZERO)));
        if (interlaced.hasTolerance()) {
            attempts.add(() ->
                    searched(sample, new RemainingTolerance(interlaced).widest().scale(1)));
        }
        return new Plans<>(attempts, failure -> feasibility.refute(failure, context.digits() + spectra.sharedDigits()));
    }

    /** Leading points within this reach of a node lose their conditions. */
    private Plan<T, M> searched(Optional<Member.Sample> sample, Rational reach) {
        Centre centre =
                feasibility.find(Lists.concat(route.fasterSearcher().stream().toList(), List.of(context)), reach);
        boolean loose = reach.signum() > 0;
        if (sample.isEmpty()) {
            return plan(
                    new Member.Default(),
                    conversions -> new InteriorSearch<>(conversions, reach).polish(centre),
                    loose);
        }
        var draws = new Draws(sample.get().seed(), sample.get().index());
        List<Rational> weights =
                Lists.map(InteriorSearch.of(spectra, context, reach).sample(centre, draws), context::toLiteral);
        return plan(new Member.Weights(spectra.inGivenOrder(weights)), rounded(weights), loose);
    }

    private Function<RoundedConversions<T>, List<Scaled<T>>> rounded(List<? extends Real> weights) {
        return conversions -> Lists.map(weights, conversions.context()::from);
    }

    /** Under a tolerance, weights outside the cone will do if their own matrix nearly has the spectra. */
    @Override
    public Plans<T, M> withWeights(Member.Weights given) {
        List<Real> weights = spectra.inNodeOrder(given.values(), "weights");
        Optional<String> objection = objection(given, single -> RoundedConversions.of(single, context));
        if (objection.isPresent() && !(interlaced.hasTolerance() && areNearlyRight(weights))) {
            throw new InvalidInputException(objection.get());
        }
        return Plans.only(plan(given, rounded(weights), objection.isPresent()));
    }

    private boolean areNearlyRight(List<Real> weights) {
        if (weights.stream().anyMatch(weight -> weight.signum() <= 0)) {
            return false;
        }
        RoundedBuilder<T, M> builder = matrices.rounded(spectra, context);
        Scaled<T> miss = new Refinement<>(builder).largestMiss(builder.sweep(Lists.map(weights, context::from)));
        Rational allowed = new RemainingTolerance(interlaced).widest().multiply(Rational.of(spectra.n()));
        return context.wide.compare(miss, context.from(allowed)) <= 0;
    }

    /** From weights to a first matrix, which Newton's method then brings to all the spectra. */
    private Plan<T, M> plan(Member member, Function<RoundedConversions<T>, List<Scaled<T>>> weights, boolean loose) {
        boolean mayMiss =
                loose || (interlaced.hasTolerance() && feasibility.ranks().isOverdetermined());
        Function<RoundedBuilder<T, M>, Candidate<T, M>> candidate = builder -> {
            var conversions = new RoundedConversions<>(builder.chart(), builder.context());
            MemberForms<T> forms = conversions.ofWeights(weights.apply(conversions));
            M first = loose ? builder.sweep(forms.weights().get()) : forms.split(builder);
            first.requireConnected(builder.context());
            if (!mayMiss) {
                return Candidate.of(builder, forms, new Refinement<>(builder).refine(first, Rational.ZERO));
            }
            M refined = new Refinement<>(builder)
                    .refine(
                            first,
                            new RemainingTolerance(interlaced).narrowest().scale(-1));
            return Candidate.of(
                    builder, conversions.ofWeights(Quadrature.masses(builder.context(), refined, spectra, 0)), refined);
        };
        return Plan.of(
                member,
                feasibility.dimension(),
                mayMiss ? Plan.Assurance.WITHIN_TOLERANCE : Plan.Assurance.IF_CHECKED,
                () -> route.candidates(matrices, spectra, candidate));
    }
}
