package org.wendroff.internal.blocks;

import java.util.List;
import java.util.function.Supplier;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.context.SizeLimits;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.interlace.TypedDigits;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.result.Certificate;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;

/** The verdict on several leading spectra. It asks ever dearer arithmetic until it has weights or a verified proof. */
public final class Feasibility {

    /** The digits at which the proofs of exact work are verified, and at which its guide starts. */
    public static final int GUIDE_DIGITS = 30;

    private static final int SIMPLEX_ORDER = 24;

    final InterlacedSpectra spectra;
    final Parallelism parallelism;
    final SizeLimits limits;
    private final InterlacedProblem interlaced;
    private final Supplier<Ranks> ranks;

    public Feasibility(InterlacedProblem interlaced, Parallelism parallelism, SizeLimits limits) {
        this.interlaced = interlaced;
        this.spectra = interlaced.spectra();
        this.parallelism = parallelism;
        this.limits = limits;
        this.ranks = new Lazy<>(() -> Ranks.of(spectra, parallelism));
    }

    public Ranks ranks() {
        return ranks.get();
    }

    public int dimension() {
        return spectra.isSymmetric()
                ? InteriorSearch.of(
                                spectra, RoundedContext.auxiliary(GUIDE_DIGITS + spectra.sharedDigits(), parallelism))
                        .symmetricDimension(ranks().consistent())
                : spectra.n() - 1 - ranks().consistent();
    }

    /** Weights that meet the independent conditions, from the first of these arithmetics that finds any. */
    public Centre find(List<RoundedContext<?>> searchers) {
        PrecisionException failure = Lists.last(searchers)
                .shortfall("the values as typed contradict each other, but no certificate was found", 0);
        if (!ranks().contradicts() || interlaced.hasTolerance()) {
            for (RoundedContext<?> searcher : searchers) {
                try {
                    return search(searcher, ranks().consistent());
                } catch (PrecisionException e) {
                    failure = e;
                }
            }
        }
        throw failure;
    }

    Centre search(RoundedContext<?> searcher, int rank) {
        return conclude(
                searcher,
                searcher.digits(),
                InteriorSearch.of(spectra, searcher).decide(rank));
    }

    private Centre conclude(NumericContext<?> searcher, int digits, InteriorSearch.Finding finding) {
        if (finding.centre().isPresent()) {
            return finding.centre().get();
        }
        var certificates = new Certificates(spectra, digits, parallelism);
        Certificate certificate = certificates
                .verify(finding.multipliers())
                .orElseThrow(() -> searcher.shortfall(
                        "the leading spectra seem to have no solution, but this precision cannot prove it", 0));
        if (interlaced.hasTolerance()
                && !(interlaced.moved().orElseThrow().signum() == 0
                        && certificates.survives(
                                finding.multipliers(), interlaced.leeway().widest()))) {
            throw Leeway.noneFound();
        }
        throw new Unsolvable(
                advised(
                        "each two spectra interlace, but no positive weights meet them all, as the certificate proves",
                        List.of()),
                certificate);
    }

    private Diagnosis advised(String cause, List<Remedy> remedies) {
        if (interlaced.hasTolerance()) {
            return new Diagnosis(
                    cause + "; a larger tolerance may help, or an absolute one if a value is near 0", remedies);
        }
        return ranks().isOverdetermined() && TypedDigits.of(interlaced.posed()).areRounded()
                ? new Diagnosis(
                        cause
                                + "; these orders overdetermine the matrix, so rounded or measured values will not do as they are",
                        Lists.concat(List.of(new Remedy.StatedAccuracy()), remedies))
                : new Diagnosis(cause, remedies);
    }

    /**
     * After a failure at so many digits, looks for a proof against all the conditions, and throws {@link Unsolvable} if it
     * finds one. Otherwise it returns the failure, with a precision that is known to decide if it has met one.
     */
    public PrecisionException refute(PrecisionException failure, int digits) {
        boolean affordable = limits.allowRepeatedSearch(spectra.n(), ranks().typed());
        for (int finer = 3 * digits; affordable && finer <= 12 * digits; finer *= 4) {
            try {
                search(RoundedContext.auxiliary(finer, parallelism), ranks().typed());
                return new PrecisionException(
                        "this precision cannot settle whether all the leading spectra are met", (finer + 9) / 10 * 10);
            } catch (PrecisionException e) {
                // The next precision may do.
            }
        }
        String cause = failure.shortfall();
        if (spectra.n() <= SIMPLEX_ORDER
                && spectra.geometry.irrationalValue(spectra.problem).isEmpty()) {
            try {
                simplex();
            } catch (PrecisionException e) {
                cause = e.shortfall();
            }
        }
        return new PrecisionException(advised(cause, failure.diagnosis().remedies()));
    }

    /** The system in fractions. */
    Tableau tableau() {
        return new Tableau(spectra.geometry
                .<Rational>matrices()
                .exact(spectra, fractions())
                .chart());
    }

    List<Rational> simplex() {
        return conclude(fractions(), GUIDE_DIGITS, tableau().simplex()).weights();
    }

    private ExactContext<Rational> fractions() {
        return ExactContext.ofFractions(parallelism, limits);
    }
}
