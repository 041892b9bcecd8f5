package org.wendroff.internal.route;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.blocks.Centre;
import org.wendroff.internal.blocks.InteriorSearch;
import org.wendroff.internal.blocks.Refinement;
import org.wendroff.internal.blocks.Sensitivity;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Quadrature;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.near.Minimax;
import org.wendroff.internal.near.NearMatrix;
import org.wendroff.internal.near.NearSearch;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Member;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** Several leading spectra in floating point: find weights, split at the largest block, and refine. */
final class RoundedBlocks<T, M extends Recurrence<T>> extends SeveralBlocks<T, M> {
    private final RoundedRoute<T> route;
    private final RoundedContext<T> context;
    /** The precision of a matrix that only comes near the spectra. It is found once, and has the digits for the tolerance. */
    private final Supplier<RoundedContext<T>> nearContext;

    RoundedBlocks(RoundedRoute<T> route, MatrixFactory<T, M> matrices, InterlacedProblem interlaced) {
        super(route, matrices, interlaced);
        this.route = route;
        this.context = route.precision.guardedFor(spectra::sharedDigits);
        Leeway leeway = interlaced.leeway();
        this.nearContext = new Lazy<>(() ->
                route.precision.guardedFor(() -> Math.max(spectra.depth(), leeway.digitsDownTo(leeway.narrowest()))));
    }

    @Override
    Plan<T, M> asTheyStand(Optional<Member.Sample> sample) {
        Centre centre =
                feasibility.find(Lists.concat(route.fasterSearcher().stream().toList(), List.of(context)));
        if (sample.isEmpty()) {
            return fromWeights(new Member.Default(), conversions -> new InteriorSearch<>(conversions).polish(centre));
        }
        var draws = new Draws(sample.get().seed(), sample.get().index());
        List<Real> weights = Lists.map(InteriorSearch.of(spectra, context).sample(centre, draws), context::toLiteral);
        return inTheCone(new Member.Weights(spectra.inGivenOrder(weights)), weights);
    }

    @Override
    Plan<T, M> inTheCone(Member.Weights given, List<Real> weights) {
        return fromWeights(given, conversions -> Lists.map(weights, conversions.context()::from));
    }

    /** From weights to a first matrix, which Newton's method then brings to all the spectra, or as near as they allow. */
    private Plan<T, M> fromWeights(Member member, Function<RoundedConversions<T>, List<Scaled<T>>> weights) {
        BiFunction<RoundedBuilder<T, M>, Rational, Candidate<T, M>> refined = (builder, enough) -> {
            var conversions = new RoundedConversions<>(builder.chart(), builder.context());
            MemberForms<T> forms = conversions.ofWeights(weights.apply(conversions));
            M matrix = new Refinement<>(builder).refine(forms.split(builder), enough);
            return Candidate.of(builder, forms, mayMiss() ? matrix : pressed(builder, matrix));
        };
        if (!mayMiss()) {
            return plan(member, builder -> refined.apply(builder, Rational.ZERO));
        }
        RoundedBuilder<T, M> builder = matrices.rounded(spectra, nearContext.get());
        var minimax = new Minimax<>(builder, interlaced.leeway());
        M first = refined.apply(builder, interlaced.leeway().narrowest().scale(-1))
                .matrix();
        return near(member, minimax.approach(minimax.visit(first)));
    }

    /** Newton's method can stall where the check would pass and a tolerance is still missed. */
    private M pressed(RoundedBuilder<T, M> builder, M matrix) {
        if (!interlaced.hasTolerance() || !spectra.hasSeveralBlocks() || !isResolved()) {
            return matrix;
        }
        var minimax = new Minimax<>(builder, interlaced.leeway());
        return minimax.approach(minimax.visit(matrix));
    }

    /** A tolerance finer than the rounding counts as none, unless the values are known to contradict each other. */
    private boolean mayMiss() {
        return interlaced.hasTolerance()
                && feasibility.ranks().isOverdetermined()
                && (isResolved() || feasibility.ranks().contradicts());
    }

    private boolean isResolved() {
        RoundedContext<T> fine = nearContext.get();
        Leeway leeway = interlaced.leeway();
        Rational rounding = leeway.scale()
                .multiply(fine.real.toRational(fine.real.epsilon()))
                .scale(5);
        return leeway.widest().compareTo(rounding) > 0;
    }

    @Override
    List<Supplier<Plan<T, M>>> withinTolerance(Optional<Member.Sample> sample) {
        var search = new NearSearch<>(matrices, interlaced, nearContext.get(), route.fasterSearcher());
        return Lists.map(search.distances(route.options.limits()), distance -> () -> {
            M matrix = search.within(distance, start(sample)).orElseThrow(Leeway::noneFound);
            if (sample.isEmpty()) {
                return near(new Member.Default(), matrix);
            }
            List<Real> weights =
                    Lists.map(Quadrature.masses(nearContext.get(), matrix, spectra, 0), nearContext.get()::toLiteral);
            return nearTheCone(new Member.Weights(spectra.inGivenOrder(weights)), weights);
        });
    }

    /** The weights' own matrix may be corrected, if it misses the spectra by no more than n times the tolerance. */
    @Override
    Plan<T, M> nearTheCone(Member.Weights given, List<Real> weights) {
        RoundedBuilder<T, M> builder = matrices.rounded(spectra, nearContext.get());
        var minimax = new Minimax<>(builder, interlaced.leeway());
        Minimax.Visit<T, M> own = minimax.visit(builder.sweep(Lists.map(weights, builder.context()::from)));
        if (own.miss().compareTo(interlaced.leeway().widest().multiply(Rational.of(spectra.n()))) > 0) {
            throw Leeway.noneFound();
        }
        return near(given, minimax.approach(own));
    }

    private Plan<T, M> near(Member member, M matrix) {
        Function<RoundedBuilder<T, M>, Candidate<T, M>> candidate = builder -> Candidate.of(
                builder,
                new RoundedConversions<>(builder.chart(), builder.context())
                        .ofWeights(Quadrature.masses(builder.context(), matrix, spectra, 0)),
                matrix);
        return plan(member, candidate).approximating(new NearMatrix<>(nearContext.get(), matrix));
    }

    private Plan<T, M> plan(Member member, Function<RoundedBuilder<T, M>, Candidate<T, M>> candidate) {
        return Plan.of(
                        member,
                        dimension(),
                        Plan.Assurance.IF_CHECKED,
                        () -> route.candidates(matrices, spectra, candidate))
                .warning(matrix -> member instanceof Member.Default ? sensitivity(matrix) : Optional.empty());
    }

    private Optional<Diagnosis> sensitivity(M matrix) {
        return interlaced
                .leeway()
                .uncertainty()
                .filter(any -> route.options.limits().allowRepeatedSearch(spectra.n(), spectra.m()))
                .flatMap(uncertainty -> {
                    RoundedContext<?> judge = route.fasterSearcher()
                            .filter(faster ->
                                    uncertainty.exponent() > -faster.bits() - 4 && spectra.isResolvedBy(faster))
                            .orElse(context);
                    return Sensitivity.of(spectra, matrix, context, judge)
                            .warning(dimension(), uncertainty, context.resultDigits());
                });
    }

    @Override
    int digitsTried() {
        return context.digits() + spectra.sharedDigits();
    }
}
