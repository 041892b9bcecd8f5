package org.wendroff.internal.interlace;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.InterlacingRepair;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.PrecisionException;

/** What to tell of spectra that a tolerance cannot make interlace. */
record Refusal(Problem problem, Geometry geometry, Parallelism parallelism) {
    /**
     * The search is complete for one pair of spectra in which no value can overtake its neighbour. So the verdict needs a pair
     * that is beyond repair: on the circle, even if each angle had the longest reach of any.
     */
    Optional<Unsolvable> verdict(Obstruction found) {
        ToleranceMetric generous = geometry.metric(problem).withoutOvertaking(problem);
        return pairs(generous).anyMatch(pair -> pair.repair(true, false).isEmpty())
                ? Optional.of(Unsolvable.of(problem, found))
                : Optional.empty();
    }

    RuntimeException beyondRepair(Obstruction found) {
        return verdict(found)
                .map(RuntimeException.class::cast)
                .orElseGet(() -> new PrecisionException(
                        found.reason() + "; no repair was found within the tolerance, and none is ruled out", 0));
    }

    /** The repair of each two spectra that must interlace, or of a lone spectrum. */
    Stream<InterlacingRepair> pairs(ToleranceMetric metric) {
        List<Spectrum> all = ThirdSpectrum.besideTheRow(problem, geometry)
                .map(both -> List.of(both, problem.spectrum()))
                .orElse(Problems.spectra(problem));
        if (all.size() == 1) {
            return Stream.of(new InterlacingRepair(metric, problem.spectrum(), List.of(), parallelism));
        }
        return IntStream.range(1, all.size())
                .boxed()
                .flatMap(larger -> all.subList(0, larger).stream()
                        .map(block -> new InterlacingRepair(metric, all.get(larger), List.of(block), parallelism)));
    }
}
