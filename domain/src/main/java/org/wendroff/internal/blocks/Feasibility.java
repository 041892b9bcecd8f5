package org.wendroff.internal.blocks;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.repair.RemainingTolerance;
import org.wendroff.internal.repair.Repair;
import org.wendroff.internal.repair.Repaired;
import org.wendroff.internal.repair.Unsolvable;
import org.wendroff.problem.Member;
import org.wendroff.problem.Tolerance;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The verdict on several leading spectra. It asks ever dearer arithmetic until it has weights or a verified proof. */
public final class Feasibility {
    /** The most n · rank² for which a search is repeated at higher precisions that nobody asked for. */
    private static final long AFFORDABLE = 4_000_000;

    private static final int SIMPLEX_ORDER = 24;
    private static final int[] EXACT_GUIDES = {30, 120};
    private static final int[] SHORT_DIGITS = {3, 6, 12, 24};

    private final Repaired repaired;
    private final InterlacedSpectra layout;
    private final NumericContext<?> context;
    private final Ranks ranks;
    private final boolean tolerant;

    public Feasibility(Repaired repaired, NumericContext<?> context) {
        this.repaired = repaired;
        this.layout = repaired.layout();
        this.context = context;
        this.ranks = Ranks.of(layout, context.parallelism);
        this.tolerant = repaired.moved().isPresent();
    }

    public Ranks ranks() {
        return ranks;
    }

    /** Weights that meet the independent conditions, from the first of these arithmetics that finds any. */
    public Centre find(List<NumericContext<?>> contexts, Rational reach) {
        PrecisionException failure =
                context.shortfall("the values as typed contradict each other, but no certificate was found", 0);
        if (ranks.typed() == ranks.consistent() || layout.circle || tolerant) {
            for (NumericContext<?> searcher : contexts) {
                try {
                    return conclude(
                            searcher,
                            new InteriorSearch<>(Chart.of(layout, searcher), reach).decide(ranks.consistent()));
                } catch (PrecisionException e) {
                    failure = e;
                }
            }
        }
        throw failure;
    }

    private Centre search(NumericContext<?> searcher, int rank) {
        return conclude(searcher, new InteriorSearch<>(Chart.of(layout, searcher), Rational.ZERO).decide(rank));
    }

    private Centre conclude(NumericContext<?> searcher, InteriorSearch.Finding finding) {
        if (finding.centre().isPresent()) {
            return finding.centre().get();
        }
        var certificates = new Certificates(layout, searcher);
        Optional<Certificates.Proof> proof = certificates.verify(finding.multipliers());
        if (proof.isEmpty()) {
            throw searcher.shortfall(
                    "the leading spectra seem to have no solution, but this precision cannot prove it", 0);
        }
        if (tolerant
                && !(isAsTyped()
                        && certificates.survives(finding.multipliers(), new RemainingTolerance(repaired).widest()))) {
            throw searcher.shortfall("no matrix was found within the tolerance, and none is ruled out", 0);
        }
        String reason = "each two spectra interlace, but no positive weights meet them all, as the certificate proves";
        var rounded = new Repaired(layout.problem.withTolerance(Tolerance.AUTO), layout, Optional.empty(), List.of());
        boolean isNearMiss =
                !tolerant && !certificates.survives(finding.multipliers(), new RemainingTolerance(rounded).widest());
        throw new Unsolvable(
                reason + advice(isNearMiss),
                Optional.empty(),
                Optional.of(proof.get().certificate()));
    }

    private String advice(boolean isNearMiss) {
        if (isNearMiss) {
            return "; rounding alone could be the cause, so try --tolerance auto";
        }
        if (tolerant) {
            return "; a larger tolerance may help, or an absolute one if a value is near 0";
        }
        return ranks.isOverdetermined()
                ? "; these orders overdetermine the matrix, so rounded or measured values need their accuracy as --tolerance, or auto"
                : "";
    }

    private boolean isAsTyped() {
        return repaired.moved().orElseThrow().signum() == 0;
    }

    /**
     * After a failure, looks for a proof against all the conditions, and throws {@link Unsolvable} if it finds one.
     * Otherwise it returns the failure, with a precision that is known to decide if it has met one.
     */
    public PrecisionException refute(PrecisionException failure) {
        int digits = context.rounds() ? context.digits() + layout.sharedDigits() : EXACT_GUIDES[0];
        boolean affordable = !context.isLimited() || (long) layout.n() * ranks.typed() * ranks.typed() <= AFFORDABLE;
        for (int finer = 3 * digits; affordable && finer <= 12 * digits; finer *= 4) {
            try {
                search(context.auxiliary(finer), ranks.typed());
                return new PrecisionException(
                        "this precision cannot settle whether all the leading spectra are met", (finer + 9) / 10 * 10);
            } catch (PrecisionException e) {
                // The next precision may do.
            }
        }
        if (layout.n() <= SIMPLEX_ORDER && isRational()) {
            try {
                simplex();
            } catch (PrecisionException e) {
                return new PrecisionException(e.shortfall() + advice(false), failure.digits());
            }
        }
        return new PrecisionException(failure.shortfall() + advice(false), failure.digits());
    }

    private boolean isRational() {
        return !layout.circle
                && Repair.spectra(layout.problem).stream()
                        .allMatch(spectrum -> spectrum.points().stream().allMatch(Rational.class::isInstance));
    }

    private List<Rational> simplex() {
        NumericContext<Rational> exact = context.rationals();
        return conclude(exact, new Tableau(Chart.of(layout, exact)).simplex()).weights();
    }

    /** Exact weights of mass 1 near the default member, or near a sample: round the free ones, and solve for the rest. */
    public List<Rational> exactWeights(Optional<Member.Sample> sample) {
        for (int digits : EXACT_GUIDES) {
            try {
                NumericContext<BigFloat> guide = context.auxiliary(digits + layout.sharedDigits());
                Centre centre = search(guide, ranks.typed());
                var search = new InteriorSearch<>(Chart.of(layout, guide), Rational.ZERO);
                List<Scaled<BigFloat>> near = sample.map(s -> search.sample(centre, new Draws(s.seed(), s.index())))
                        .orElseGet(() -> search.polish(centre));
                requireAffordable();
                var tableau = new Tableau(Chart.of(layout, context.rationals()));
                tableau.solveFor(search.pivotalNodes(centre.rows()));
                for (int kept : SHORT_DIGITS) {
                    List<Rational> weights = tableau.complete(Lists.map(
                            near, w -> Rational.of(guide.wide.toRational(w).toDecimal(kept))));
                    if (IntStream.range(0, layout.n())
                            .allMatch(j -> isClose(weights.get(j), guide.wide.toRational(near.get(j))))) {
                        return normalised(weights);
                    }
                }
            } catch (PrecisionException e) {
                // A finer guide may do, and the simplex method always does.
            }
        }
        requireAffordable();
        return normalised(simplex());
    }

    private static boolean isClose(Rational weight, Rational guide) {
        return weight.subtract(guide).abs().compareTo(guide.scale(-6)) < 0;
    }

    /** Elimination makes each entry about as long as all the rows together. */
    private void requireAffordable() {
        var points = new IntegerPoints(layout.problem, 0);
        double words = 1
                + points.nodes.stream().mapToInt(BigInteger::bitLength).max().orElseThrow()
                        * (double) ranks.rows()
                        * layout.m()
                        / 64;
        if (context.isLimited() && (double) layout.n() * ranks.rows() * ranks.rows() * words * words > 2e9) {
            throw new InvalidInputException(
                    "exact elimination on %d conditions passes its limit of about a minute's work; use --precision N, or lift the limit with --no-limits"
                            .formatted(ranks.rows()));
        }
    }

    private static List<Rational> normalised(List<Rational> weights) {
        Rational mass = RationalField.INSTANCE.sum(weights);
        return Lists.map(weights, weight -> weight.divide(mass));
    }
}
