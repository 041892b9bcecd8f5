package org.wendroff.internal.blocks;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.problem.Member;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;

/** Fractions that meet the conditions of several leading spectra exactly. */
public record ExactWeights(Feasibility feasibility) {

    private static final int[] GUIDES = {Feasibility.GUIDE_DIGITS, 120};
    private static final int[] SHORT_DIGITS = {3, 6, 12, 24};

    /** Weights of mass 1 near the default member, or near a sample: round the free ones, and solve for the rest. */
    public List<Rational> near(Optional<Member.Sample> sample) {
        for (int digits : GUIDES) {
            try {
                Optional<List<Rational>> weights = guidedAt(digits + feasibility.spectra.sharedDigits(), sample);
                if (weights.isPresent()) {
                    return normalised(weights.get());
                }
            } catch (PrecisionException e) {
                // A finer guide may do, and the simplex method always does.
            }
        }
        requireAffordable();
        return normalised(feasibility.simplex());
    }

    private Optional<List<Rational>> guidedAt(int digits, Optional<Member.Sample> sample) {
        RoundedContext<BigFloat> guide = RoundedContext.auxiliary(digits, feasibility.parallelism);
        Centre centre = feasibility.search(guide, feasibility.ranks().typed());
        var search = InteriorSearch.of(feasibility.spectra, guide);
        List<Rational> near = Lists.map(
                sample.map(s -> search.sample(centre, new Draws(s.seed(), s.index())))
                        .orElseGet(() -> search.polish(centre)),
                guide.wide::toRational);
        requireAffordable();
        Tableau tableau = feasibility.tableau();
        tableau.solveFor(search.pivotalNodes(centre.rows()));
        return Arrays.stream(SHORT_DIGITS)
                .mapToObj(kept -> tableau.complete(Lists.map(near, w -> Rational.of(w.toDecimal(kept)))))
                .filter(weights ->
                        !Lists.zip(weights, near, ExactWeights::isClose).contains(false))
                .findFirst();
    }

    private static boolean isClose(Rational weight, Rational guide) {
        return weight.subtract(guide).abs().compareTo(guide.scale(-6)) < 0;
    }

    private void requireAffordable() {
        InterlacedSpectra spectra = feasibility.spectra;
        int bits = new IntegerPoints(spectra.problem, 0)
                .nodes.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
        feasibility.limits.requireElimination(spectra.n(), feasibility.ranks().rows(), (long) bits * spectra.m());
    }

    private static List<Rational> normalised(List<Rational> weights) {
        Rational mass = RationalField.INSTANCE.sum(weights);
        return Lists.map(weights, weight -> weight.divide(mass));
    }
}
