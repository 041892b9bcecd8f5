package org.wendroff.internal.near;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.context.SizeLimits;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.value.Rational;

/**
 * Finds a matrix within the tolerance of several spectra, by way of weights that meet them within some distance. The
 * distances to try do not depend on the tolerance, so a larger one tries all that a smaller one does.
 */
public final class NearSearch<T, M extends Recurrence<T>> {
    private static final int ROUNDS = 30;
    private static final int RUNG_BITS = 4;
    /** Beyond this power of 2 of the scale, a distance is no longer small beside the gaps, and each rung only doubles it. */
    private static final int COARSE = -10;

    private final MatrixFactory<T, M> matrices;
    private final InterlacedSpectra spectra;
    private final Leeway leeway;
    private final RoundedContext<T> context;
    private final RoundedContext<?> searcher;

    /** The faster arithmetic searches in place of the context, unless the tolerance is too fine for doubles. */
    public NearSearch(
            MatrixFactory<T, M> matrices,
            InterlacedProblem interlaced,
            RoundedContext<T> context,
            Optional<RoundedContext<?>> faster) {
        this.matrices = matrices;
        this.spectra = interlaced.spectra();
        this.leeway = interlaced.leeway();
        this.context = context;
        this.searcher = faster.filter(
                        any -> leeway.widest().compareTo(leeway.rounding().scale(-2)) >= 0)
                .orElse(context);
    }

    /** From the rounding of doubles to just past the tolerance; for a large problem, only those two. */
    public List<Rational> distances(SizeLimits limits) {
        Rational widest = leeway.widest();
        List<Rational> ladder = Stream.iterate(
                        RationalField.min(leeway.rounding(), widest),
                        distance -> distance.signum() > 0
                                && distance.scale(-RUNG_BITS).compareTo(widest) <= 0,
                        distance -> distance.scale(
                                distance.exponent() - leeway.scale().exponent() < COARSE ? RUNG_BITS : 1))
                .takeWhile(distance -> distance.compareTo(leeway.scale()) < 0)
                .toList();
        return ladder.size() <= 2 || limits.allowRepeatedSearch(spectra.n(), spectra.m())
                ? ladder
                : List.of(ladder.get(0), widest);
    }

    /**
     * The best matrix that this distance leads to, which may yet miss the tolerance; nothing if it leads to no weights.
     *
     * @param start gives each node's first weight
     */
    public Optional<M> within(Rational distance, DoubleSupplier start) {
        var search = new WeightSearch<>(searcher.quietly(), leeway, distance, start);
        var minimax = new Minimax<>(matrices.rounded(spectra, context), leeway);
        Minimax.Visit<T, M> best = null;
        for (int round = 0; round < ROUNDS && (best == null || !best.isWithin(distance)); round++) {
            Optional<List<Rational>> weights = search.next();
            if (weights.isEmpty()) {
                break;
            }
            Minimax.Visit<T, M> visit = minimax.visit(matrix(search.nodes, weights.get(), distance));
            if (best != null
                    && visit.miss()
                                    .subtract(best.miss())
                                    .abs()
                                    .compareTo(best.miss().scale(-10))
                            < 0) {
                break;
            }
            best = best == null || visit.miss().compareTo(best.miss()) < 0 ? visit : best;
        }
        return Optional.ofNullable(best).map(minimax::approach);
    }

    /** The gaps in a cluster of nodes decide the matrix, so the sweep has the digits for them. */
    private M matrix(List<Rational> nodes, List<Rational> weights, Rational distance) {
        int digits = context.digits() + spectra.sharedDigits() + leeway.digitsDownTo(distance) + 4;
        RoundedContext<BigFloat> fine = RoundedContext.auxiliary(digits, context.parallelism);
        Recurrence<BigFloat> swept = spectra.geometry
                .<BigFloat>matrices()
                .rounded(spectra, fine)
                .sweep(nodes, Lists.map(weights, fine::from));
        return matrices.converted(spectra, swept, fine, context);
    }
}
