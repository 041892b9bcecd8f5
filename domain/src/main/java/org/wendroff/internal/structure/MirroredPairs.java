package org.wendroff.internal.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Unit;

/** The values of a problem, each paired with the one that should be its mirror image. */
final class MirroredPairs {
    /** The bits, beyond those of the arithmetic, to which irrational values must mirror each other. */
    private static final int GUARD_BITS = 12;

    /** A moved value with a longer denominator has got it from an approximation, and is shortened. */
    private static final int SHORT_BITS = 128;

    private final Problem problem;
    private final Geometry geometry;
    private final int bits;
    private final List<Pair> pairs = new ArrayList<>();

    /**
     * Two points of one list, or the same point twice.
     *
     * @param offset the place of the list's first value in {@link Problems#values}
     * @param sum that of the two points, on the circle in the nearest winding
     * @param error a bound on the error of that sum
     */
    private record Pair(Spectrum list, int offset, int low, int high, Rational sum, Rational error) {
        boolean misses(Pair axis) {
            return sum.subtract(axis.sum).abs().compareTo(error.add(axis.error)) > 0;
        }

        int place(int index) {
            return offset + list.position(index);
        }
    }

    MirroredPairs(Problem problem, Interlacer interlacer) {
        this.problem = problem;
        this.geometry = interlacer.geometry();
        this.bits = interlacer.resolution().bits() + GUARD_BITS;
        int offset = 0;
        for (Spectrum list : lists()) {
            pairs.addAll(bestPairing(list, offset));
            offset += list.size();
        }
    }

    private List<Spectrum> lists() {
        Optional<Spectrum> trailing = Problems.trailing(problem)
                .filter(values -> !values.isEmpty())
                .map(values -> Spectrum.of(problem.spectrum().unit(), values));
        return Lists.concat(Problems.allSpectra(problem), trailing.stream().toList());
    }

    private List<Pair> bestPairing(Spectrum list, int offset) {
        List<List<Pair>> pairings = new ArrayList<>();
        for (int sum : geometry.mirrorSums(list)) {
            pairings.add(IntStream.range(0, list.size())
                    .filter(j -> j <= Math.floorMod(sum - j, list.size()))
                    .mapToObj(j -> pair(list, offset, j, Math.floorMod(sum - j, list.size())))
                    .toList());
            if (Lists.last(pairings).stream().allMatch(pair -> pair.sum.abs().compareTo(pair.error) <= 0)) {
                return Lists.last(pairings);
            }
        }
        return Collections.min(
                pairings, Comparator.comparing(pairing -> Collections.max(Lists.map(pairing, pair -> pair.sum.abs()))));
    }

    private Pair pair(Spectrum list, int offset, int low, int high) {
        Real first = list.points().get(low);
        List<Real> both = List.of(first, geometry.opposite(list.points().get(high), first));
        return new Pair(
                list,
                offset,
                low,
                high,
                RationalField.INSTANCE.sum(Lists.map(both, point -> point.approximate(bits))),
                RationalField.INSTANCE.sum(Lists.map(
                        both,
                        point -> point instanceof Rational
                                ? Rational.ZERO
                                : point.approximate(bits).abs().scale(1 - bits))));
    }

    /** What most pairs of the spectrum add up to, unless the geometry prescribes it. */
    private Pair axis() {
        List<Pair> own = pairs.stream()
                .filter(pair -> pair.list.equals(problem.spectrum()))
                .sorted(Comparator.comparing(Pair::sum))
                .toList();
        Pair outermost = pair(problem.spectrum(), 0, 0, problem.spectrum().size() - 1);
        return geometry.mirrorAxis()
                .map(sum -> new Pair(problem.spectrum(), 0, 0, 0, sum, Rational.ZERO))
                .orElse(own.size() <= 2 ? outermost : own.get(own.size() / 2));
    }

    /** The pair that is farthest from mirroring, if any does not. */
    private Optional<Pair> worst(Pair axis) {
        return pairs.stream()
                .filter(pair -> pair.misses(axis))
                .max(Comparator.comparing(pair -> pair.sum.subtract(axis.sum).abs()));
    }

    Optional<Obstruction> obstruction() {
        Pair axis = axis();
        String need = geometry.mirrorAxis().isPresent()
                ? "a real matrix has a spectrum that is symmetric about the angle 0"
                : "a constant diagonal needs spectra that are symmetric about "
                        + Decimals.format(axis.sum.scale(-1).toDecimal(12))
                        + (problem.spectrum().unit() == Unit.EIGENVALUES ? "" : " as eigenvalues");
        return worst(axis).map(pair -> {
            boolean isWhole = pair.list.equals(problem.spectrum());
            List<Real> points = Stream.of(pair.low, pair.high)
                    .distinct()
                    .map(pair.list.points()::get)
                    .toList();
            String fault = pair.low == pair.high
                    ? pair.list.label(pair.low) + " has no mirror image"
                    : pair.list.label(pair.low) + " and " + pair.list.label(pair.high) + " are not mirror images";
            return new Obstruction(need + ", but " + fault, isWhole ? points : List.of(), isWhole ? List.of() : points);
        });
    }

    /** In the spectrum's unit. */
    Rational longestWay() {
        Pair axis = axis();
        ToleranceMetric metric = geometry.metric(problem);
        return worst(axis)
                .map(pair -> pair.sum
                        .subtract(axis.sum)
                        .abs()
                        .divide(metric.slope(Problems.given(pair.list, pair.high)))
                        .scale(-1))
                .orElse(Rational.ZERO);
    }

    /** The problem with each pair moved, in proportion to its values' reaches, to one sum; nothing if there is none within reach. */
    Optional<Problem> repair() {
        ToleranceMetric metric = geometry.metric(problem);
        List<Real> values = new ArrayList<>(Problems.values(problem));
        List<Rational> reaches = Lists.map(values, value -> metric.reach(value).multiply(metric.slope(value)));
        Function<Pair, Rational> room = pair -> reaches.get(pair.place(pair.low))
                .add(reaches.get(pair.place(pair.high)))
                .add(pair.error);
        Rational least = Collections.max(Lists.map(pairs, pair -> pair.sum.subtract(room.apply(pair))));
        Rational most = Collections.min(Lists.map(pairs, pair -> pair.sum.add(room.apply(pair))));
        Rational sum = geometry.mirrorAxis()
                .orElseGet(() -> RationalField.min(most, RationalField.larger(least, likelySum())));
        if (least.compareTo(sum) > 0 || sum.compareTo(most) > 0) {
            return Optional.empty();
        }
        if (Problems.isInFrequencies(problem)) {
            // The mirror image of a frequency is irrational.
            throw Leeway.noneFound();
        }
        for (Pair pair : pairs) {
            Rational excess = pair.sum.subtract(sum);
            if (excess.abs().compareTo(pair.error) > 0) {
                Real value = values.get(pair.place(pair.low));
                Rational move = excess.multiply(reaches.get(pair.place(pair.low)))
                        .divide(room.apply(pair))
                        .divide(metric.slope(value));
                Rational low = shortened(value.approximate(bits).subtract(move), move);
                values.set(pair.place(pair.high), sum.subtract(low));
                values.set(
                        pair.place(pair.low),
                        pair.low == pair.high ? geometry.ownMirrorImage(pair.list, pair.low, sum) : low);
            }
        }
        return Optional.of(Problems.withValues(problem, values));
    }

    /** The middle of the pairs' sums, or 0 if that is no farther than they are from each other. */
    private Rational likelySum() {
        List<Rational> sums = Lists.map(pairs, Pair::sum);
        Rational middle = Collections.min(sums).add(Collections.max(sums)).scale(-1);
        Rational width = Collections.max(sums).subtract(Collections.min(sums));
        return middle.abs().compareTo(width) <= 0 ? Rational.ZERO : shortened(middle, width);
    }

    private static Rational shortened(Rational value, Rational move) {
        return value.denominator().bitLength() <= SHORT_BITS || move.signum() == 0
                ? value
                : Fractions.simplestWithin(value, move.abs().scale(-10));
    }
}
