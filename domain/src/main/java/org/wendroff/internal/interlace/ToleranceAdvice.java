package org.wendroff.internal.interlace;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;
import org.wendroff.value.Remedy;

/** Finds a tolerance to advise for a problem that has failed. It must work, and be small beside the gaps. */
public record ToleranceAdvice(Problem problem, Geometry geometry) {
    /** The largest part of the usual gap between eigenvalues that is still a near miss. */
    private static final Rational NEAR = Rational.of(1, 10);

    /**
     * The failure with a tolerance that passes this trial, if one is found.
     *
     * @param way about the longest move that the values need
     */
    public Diagnosis addedTo(Diagnosis failure, Supplier<Rational> way, Predicate<Tolerance> works) {
        return candidates(way)
                .filter(this::isLarger)
                .filter(works)
                .findFirst()
                .map(tolerance -> new Diagnosis(
                        failure.cause()
                                + (failure.remedies().isEmpty()
                                                && problem.tolerance().equals(Tolerance.NONE)
                                        ? "; rounding or measurement may be the cause"
                                        : ""),
                        Lists.concat(List.of(new Remedy.WithTolerance(tolerance.toString())), failure.remedies())))
                .orElse(failure);
    }

    /**
     * The tolerance {@code auto} parts values by a rounding error, which all but splits the matrix, so it is for values that
     * were computed. The others leave room to pass a node.
     */
    private Stream<Tolerance> candidates(Supplier<Rational> longestWay) {
        if (Problems.allSpectra(problem).stream()
                .allMatch(spectrum -> spectrum.polynomial().isPresent())) {
            return Stream.empty();
        }
        TypedDigits typed = TypedDigits.of(problem);
        ToleranceMetric metric = geometry.metric(problem);
        Rational way = longestWay.get();
        Rational near = usualGap(metric).multiply(NEAR);
        Stream<Tolerance> stated = Stream.of(typed.halfUnit(), Rational.of(RationalField.roundedUp(way.scale(1), 1)))
                .filter(amount -> amount.compareTo(way) > 0 && amount.compareTo(near) <= 0)
                .map(amount -> new Tolerance(Tolerance.Kind.ABSOLUTE, amount));
        return Stream.concat(Stream.of(Tolerance.AUTO).filter(auto -> typed.areComputed()), stated.distinct());
    }

    /** The median gap between distinct eigenvalues, or the scale if there is none. */
    private Rational usualGap(ToleranceMetric metric) {
        Spectrum spectrum = problem.spectrum();
        List<Rational> gaps = IntStream.range(1, spectrum.size())
                .mapToObj(j -> metric.distance(Problems.given(spectrum, j - 1), Problems.given(spectrum, j)))
                .filter(gap -> gap.signum() > 0)
                .sorted()
                .toList();
        return gaps.isEmpty() ? metric.scale : gaps.get(gaps.size() / 2);
    }

    private boolean isLarger(Tolerance tolerance) {
        return new Leeway(problem.withTolerance(tolerance), geometry)
                        .widest()
                        .compareTo(new Leeway(problem, geometry).widest())
                > 0;
    }
}
