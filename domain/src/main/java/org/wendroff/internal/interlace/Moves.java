package org.wendroff.internal.interlace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.InterlacingRepair;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** The ways in which the values of a problem may move within its tolerance. */
final class Moves {

    final Problem posed;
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
     * The spectrum and the largest block give way to each other; each smaller block then gives way to all above it, as far
     * as it can.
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
                if (moved.isPresent()
                        && isWithinReach(posed.leading().get(block), moved.get().get(1))) {
                    all.set(block, moved.get().get(1));
                }
            }
        }
        return Optional.of(Problems.withSpectra(posed, all));
    }

    private boolean isWithinReach(Spectrum from, Spectrum to) {
        return !Lists.zip(from.given(), to.given(), metric::isWithinReach).contains(false);
    }

    /** The leading and the trailing values interlace the spectrum together, and give way to it as one. */
    Optional<Problem> toInterlaceTrailing() {
        Spectrum spectrum = posed.spectrum();
        int m = posed.leading().stream().mapToInt(Spectrum::size).sum();
        return ThirdSpectrum.besideTheRow(posed, geometry)
                .flatMap(both -> new InterlacingRepair(metric, spectrum, List.of(both), parallelism).repair(true, true))
                .map(pair -> {
                    List<Real> both = pair.get(1).given();
                    List<Spectrum> leading =
                            Lists.map(posed.leading(), block -> Spectrum.of(spectrum.unit(), both.subList(0, m)));
                    return Problems.withSpectra(posed, Lists.concat(leading, List.of(pair.get(0))))
                            .withMember(new Member.Trailing(both.subList(m, both.size())));
                });
    }

    /** Each leading point that is a node but for rounding becomes that node. */
    Problem toShareNearCoincidences(Problem interlacing) {
        List<Spectrum> all = new ArrayList<>(Problems.spectra(interlacing));
        for (int b = 0; b < all.size() - 1; b++) {
            Spectrum block = all.get(b);
            if (Cone.obstruction(interlacing.spectrum(), block).isPresent()) {
                continue;
            }
            var spectra = new InterlacedSpectra(Problem.of(interlacing.spectrum(), List.of(block)), geometry);
            List<Real> values = new ArrayList<>(block.given());
            for (NearCoincidence pair : NearCoincidence.find(spectra, Resolution.DOUBLE_BITS, parallelism)) {
                Real typed = posed.leading().get(b).given().get(block.position(pair.leading()));
                Real node = interlacing.spectrum().given().get(spectra.cone.position(pair.node()));
                if (metric.isWithinReach(typed, node)) {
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
        return Collections.max(Lists.zip(Problems.values(posed), Problems.values(moved), metric::distance));
    }
}
