package org.wendroff.internal.interlace;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.InterlacingRepair;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;

/** What to tell of spectra that do not interlace. */
record Refusal(Problem problem, Geometry geometry, Parallelism parallelism) {

    /** A miss is near if a tolerance of at most this part of the scale mends it. */
    private static final Rational NEAR = Rational.of(1, 20);

    Unsolvable asTyped(Obstruction found) {
        return new Unsolvable(advised(found.reason()), found);
    }

    /**
     * The search is complete for one pair of spectra in which no value can overtake its neighbour. So the verdict needs a pair
     * that is beyond repair: on the circle, even if each angle had the longest reach of any.
     */
    RuntimeException beyondRepair(Obstruction found) {
        ToleranceMetric generous = geometry.metric(problem).withoutOvertaking(problem);
        Stream<InterlacingRepair> repairs = problem.leading().isEmpty()
                ? Stream.of(new InterlacingRepair(generous, problem.spectrum(), List.of(), parallelism))
                : pairs(generous);
        return repairs.anyMatch(pair -> pair.repair(true, false).isEmpty())
                ? new Unsolvable(advised(found.reason() + ", and the tolerance is too small to mend that"), found)
                : new PrecisionException(
                        advised(found.reason() + "; no repair was found within the tolerance, and none is ruled out"));
    }

    private Stream<InterlacingRepair> pairs(ToleranceMetric metric) {
        List<Spectrum> all = Problems.spectra(problem);
        return IntStream.range(1, all.size())
                .boxed()
                .flatMap(larger -> all.subList(0, larger).stream()
                        .map(block -> new InterlacingRepair(metric, all.get(larger), List.of(block), parallelism)));
    }

    /** The cause, with a tolerance that is known to work if the miss is a near one. */
    private Diagnosis advised(String cause) {
        ToleranceMetric metric = geometry.metric(problem);
        Rational way = pairs(metric).map(InterlacingRepair::longestWay).reduce(Rational.ZERO, RationalField::larger);
        Rational stated = Rational.of(RationalField.roundedUp(way.scale(1), 1));
        Stream<Tolerance> candidates = way.compareTo(metric.scale.multiply(NEAR)) > 0
                ? Stream.empty()
                : Stream.of(Tolerance.AUTO, new Tolerance(Tolerance.Kind.ABSOLUTE, stated));
        return candidates
                .filter(tolerance -> new Moves(problem.withTolerance(tolerance), geometry, parallelism)
                        .toInterlace(false)
                        .isPresent())
                .findFirst()
                .map(tolerance -> Diagnosis.of(
                        cause + "; rounding or measurement may be the cause",
                        new Remedy.WithTolerance(tolerance.toString())))
                .orElse(Diagnosis.of(cause));
    }
}
