package org.wendroff.internal.interlace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.InterlacingRepair;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** The ways in which the values of a problem may move within its tolerance. */
final class Moves {

    private final Problem posed;
    private final Geometry geometry;
    private final Parallelism parallelism;
    private final ToleranceMetric metric;

    Moves(Problem posed, Geometry geometry, Parallelism parallelism) {
        this.posed = posed;
        this.geometry = geometry;
        this.parallelism = parallelism;
        this.metric = geometry.metric(posed);
    }

    /**
     * The spectrum and the largest block give way to each other; each smaller block then gives way to all above it.
     *
     * @param partClose whether to part also the values that are in order, but too close for doubles
     */
    Optional<Problem> toInterlace(boolean partClose) {
        List<Spectrum> all = new ArrayList<>(Problems.spectra(posed));
        int top = all.size() - 1;
        Optional<List<Spectrum>> pair = new InterlacingRepair(
                        metric, all.get(top), all.subList(Math.max(0, top - 1), top), parallelism)
                .repair(true, partClose);
        if (pair.isEmpty()) {
            return Optional.empty();
        }
        for (int i = 0; i < pair.get().size(); i++) {
            all.set(top - i, pair.get().get(i));
        }
        for (int block = top - 2; block >= 0; block--) {
            for (int larger = block + 1; larger <= top; larger++) {
                Optional<List<Spectrum>> moved = new InterlacingRepair(
                                metric, all.get(larger), List.of(all.get(block)), parallelism)
                        .repair(false, partClose);
                if (moved.isPresent()) {
                    all.set(block, moved.get().get(1));
                }
            }
        }
        return Optional.of(Problems.withSpectra(posed, all))
                .filter(repaired -> Problems.obstruction(repaired).isEmpty() && isWithinReach(repaired));
    }

    private boolean isWithinReach(Problem moved) {
        return !Lists.flatten(Lists.zip(
                        posed.leading(),
                        moved.leading(),
                        (a, b) -> Lists.zip(a.given(), b.given(), this::isWithinReach)))
                .contains(false);
    }

    private boolean isWithinReach(Real from, Real to) {
        return from.equals(to) || metric.distance(from, to).compareTo(metric.reach(from)) <= 0;
    }

    /** Each leading point that is a node but for rounding becomes that node. */
    Problem toShareNearCoincidences(Problem interlacing) {
        List<Spectrum> all = new ArrayList<>(Problems.spectra(interlacing));
        for (int b = 0; b < all.size() - 1; b++) {
            Spectrum block = all.get(b);
            var spectra = new InterlacedSpectra(Problem.of(interlacing.spectrum(), List.of(block)), geometry);
            List<Real> values = new ArrayList<>(block.given());
            for (NearCoincidence pair : NearCoincidence.find(spectra, Resolution.DOUBLE_BITS, parallelism)) {
                Real typed = posed.leading().get(b).given().get(block.position(pair.leading()));
                Real node = interlacing.spectrum().given().get(spectra.cone.position(pair.node()));
                if (isWithinReach(typed, node)) {
                    values.set(block.position(pair.leading()), node);
                }
            }
            all.set(b, values.equals(block.given()) ? block : Spectrum.of(block.unit(), values));
            if (all.size() > 2
                    && Problems.obstruction(Problems.withSpectra(interlacing, all))
                            .isPresent()) {
                all.set(b, block);
            }
        }
        return Problems.withSpectra(interlacing, all);
    }

    /** The longest way from a value as posed to the same value in this problem. */
    Rational longest(Problem moved) {
        return Lists.flatten(Lists.zip(
                        Problems.spectra(posed),
                        Problems.spectra(moved),
                        (a, b) -> Lists.zip(a.given(), b.given(), metric::distance)))
                .stream()
                .reduce(Rational.ZERO, RationalField::larger);
    }
}
