package org.wendroff.internal.route;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.wendroff.internal.blocks.Feasibility;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.member.Membership;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Member;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;

/**
 * The members of a problem with several leading spectra, which are known by their weights alone. Under a tolerance it also
 * serves weights that are only near the cone of one.
 */
public abstract sealed class SeveralBlocks<T, M extends Recurrence<T>>
        permits ExactBlocks, PolynomialBlocks, RoundedBlocks {

    private final Route<T> route;
    final MatrixFactory<T, M> matrices;
    final InterlacedProblem interlaced;
    final InterlacedSpectra spectra;
    final Feasibility feasibility;

    SeveralBlocks(Route<T> route, MatrixFactory<T, M> matrices, InterlacedProblem interlaced) {
        if (interlaced.spectra().hasSeveralBlocks()) {
            route.options.limits().requireSeveralBlocks(interlaced.spectra().n());
        }
        this.route = route;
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

    /** The default member, or a sample: first of the values as they stand, and then of any within the tolerance. */
    public final Plans<T, M> search(Optional<Member.Sample> sample) {
        boolean interlaces = Problems.obstruction(spectra.problem).isEmpty();
        Supplier<Plan<T, M>> first = () -> {
            if (!interlaces) {
                throw Leeway.noneFound();
            }
            return asTheyStand(sample);
        };
        return new Plans<>(
                Lists.concat(List.of(first), interlaced.hasTolerance() ? withinTolerance(sample) : List.of()),
                failure -> interlaces ? feasibility.refute(failure, digitsTried()) : failure);
    }

    abstract Plan<T, M> asTheyStand(Optional<Member.Sample> sample);

    abstract List<Supplier<Plan<T, M>>> withinTolerance(Optional<Member.Sample> sample);

    /** The digits at which the search has failed, if it has. */
    abstract int digitsTried();

    /** Under a tolerance, positive weights outside the cone will do if their matrix nearly has the spectra. */
    public final Plans<T, M> withWeights(Member.Weights given) {
        List<Real> weights = spectra.inNodeOrder(given.values(), "weights");
        Optional<String> objection = objection(weights);
        if (objection.isEmpty()) {
            return Plans.only(inTheCone(given, weights));
        }
        if (!interlaced.hasTolerance() || weights.stream().anyMatch(weight -> weight.signum() <= 0)) {
            throw new InvalidInputException(objection.get());
        }
        return new Plans<>(
                List.of(() -> nearTheCone(given, weights)),
                failure -> new InvalidInputException(objection.get() + ", which the tolerance is too small to excuse"));
    }

    abstract Plan<T, M> inTheCone(Member.Weights given, List<Real> weights);

    abstract Plan<T, M> nearTheCone(Member.Weights given, List<Real> weights);

    final int dimension() {
        return spectra.hasSeveralBlocks() ? feasibility.dimension() : spectra.dimension();
    }

    /** Where a search for weights starts: from equal ones, or from those that a sample draws. */
    static DoubleSupplier start(Optional<Member.Sample> sample) {
        return sample.<DoubleSupplier>map(drawn -> new Draws(drawn.seed(), drawn.index())::next)
                .orElse(() -> 1);
    }

    /** Why these weights are not in the cone of some leading spectrum; nothing if they are in all. */
    private Optional<String> objection(List<Real> weights) {
        List<Real> given = spectra.inGivenOrder(weights);
        return Problems.obstruction(spectra.problem)
                .map(Obstruction::reason)
                .or(() -> spectra.problem.leading().stream()
                        .map(spectra::withOnly)
                        .flatMap(single -> Membership.objection(
                                route.conversions(single), single.inNodeOrder(given, "weights"))
                                .map(reason -> "for the leading spectrum of order " + single.m() + ", " + reason)
                                .stream())
                        .findFirst());
    }
}
