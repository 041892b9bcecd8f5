package org.wendroff.internal.route;

import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.blocks.Feasibility;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.Membership;
import org.wendroff.problem.Member;
import org.wendroff.value.InvalidInputException;

/** The members of a problem with several leading spectra, which are known by their weights alone. */
public abstract sealed class SeveralBlocks<T, M extends Recurrence<T>> permits ExactBlocks, RoundedBlocks {

    final MatrixFactory<T, M> matrices;
    final InterlacedProblem interlaced;
    final InterlacedSpectra spectra;
    final Feasibility feasibility;

    SeveralBlocks(Route<T> route, MatrixFactory<T, M> matrices, InterlacedProblem interlaced) {
        route.options.limits().requireSeveralBlocks(interlaced.spectra().n());
        this.matrices = matrices;
        this.interlaced = interlaced;
        this.spectra = interlaced.spectra();
        this.feasibility = new Feasibility(interlaced, route.parallelism, route.options.limits());
    }

    /** The refusal of something that has no meaning here. */
    public static InvalidInputException refusal(String what) {
        return new InvalidInputException(
                what
                        + " makes sense for one leading spectrum only; with several, take the default member, give weights, or sample");
    }

    /** The default member, or a sample. */
    public abstract Plans<T, M> search(Optional<Member.Sample> sample);

    public abstract Plans<T, M> withWeights(Member.Weights given);

    /** Why these weights are not in the cone of some leading spectrum; nothing if they are in all. */
    final Optional<String> objection(Member.Weights given, Function<InterlacedSpectra, Conversions<T>> conversions) {
        return spectra.problem.leading().stream()
                .map(spectra::withOnly)
                .flatMap(single ->
                        Membership.objection(conversions.apply(single), single.inNodeOrder(given.values(), "weights"))
                                .map(reason -> "for the leading spectrum of order " + single.m() + ", " + reason)
                                .stream())
                .findFirst();
    }
}
