package org.wendroff.internal.repair;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;

/**
 * What to tell of spectra that do not interlace.
 *
 * @param mends whether a tolerance is enough for them
 */
record Refusal(Problem problem, Parallelism parallelism, Predicate<Tolerance> mends) {
    /** A miss is near if a tolerance of at most this part of the scale mends it. */
    private static final Rational NEAR = Rational.of(1, 20);

    Unsolvable asTyped(Obstruction found) {
        return verdict(found, "");
    }

    /**
     * The search is complete for one pair of spectra in which no value can overtake its neighbour. So the verdict needs a pair
     * that is beyond repair: on the circle, even if each angle had the longest reach of any.
     */
    RuntimeException unmended(Obstruction found) {
        List<Spectrum> all = Repair.spectra(problem);
        ToleranceMetric generous = generousAxis();
        Stream<InterlacingRepair> mendings = all.size() == 1
                ? Stream.of(new InterlacingRepair(generous, all.get(0), List.of(), parallelism))
                : pairs(generous);
        return mendings.anyMatch(pair -> pair.mend(true, false).isEmpty())
                ? verdict(found, ", and the tolerance is too small to mend that")
                : new PrecisionException(
                        found.reason() + "; no repair was found within the tolerance, and none is ruled out" + advice(),
                        0);
    }

    private ToleranceMetric generousAxis() {
        var metric = new ToleranceMetric(problem);
        if (!(problem instanceof Problem.Circle) || problem.tolerance().kind() != Tolerance.Kind.RELATIVE) {
            return metric;
        }
        Rational longest = Collections.max(
                Lists.flatten(Lists.map(Repair.spectra(problem), each -> Lists.map(each.given(), metric::reach))));
        return new ToleranceMetric(problem.withTolerance(new Tolerance(Tolerance.Kind.ABSOLUTE, longest)));
    }

    private Stream<InterlacingRepair> pairs(ToleranceMetric metric) {
        List<Spectrum> all = Repair.spectra(problem);
        return IntStream.range(1, all.size())
                .boxed()
                .flatMap(larger -> all.subList(0, larger).stream()
                        .map(block -> new InterlacingRepair(metric, all.get(larger), List.of(block), parallelism)));
    }

    private Unsolvable verdict(Obstruction found, String more) {
        return new Unsolvable(found.reason() + more + advice(), Optional.of(found), Optional.empty());
    }

    /** A tolerance that is known to work, if the miss is a near one. */
    private String advice() {
        var metric = new ToleranceMetric(problem);
        Rational way = pairs(metric).map(InterlacingRepair::longestWay).reduce(Rational.ZERO, ToleranceMetric::max);
        Rational stated = Rational.of(RationalField.roundedUp(way.scale(1), 1));
        Stream<Tolerance> candidates = way.compareTo(metric.scale.multiply(NEAR)) > 0
                ? Stream.empty()
                : Stream.of(Tolerance.AUTO, new Tolerance(Tolerance.Kind.ABSOLUTE, stated));
        return candidates
                .filter(mends)
                .findFirst()
                .map(tolerance ->
                        "; if the values are rounded or measured, --tolerance " + tolerance + " lets them interlace")
                .orElse("");
    }
}
