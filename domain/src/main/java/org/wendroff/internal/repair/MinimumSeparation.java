package org.wendroff.internal.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Rational;

/** Strictly ascending places for stops, each within its reach and as near its target as its neighbours let it be. */
final class MinimumSeparation {
    private MinimumSeparation() {}

    /** Tied stops fan out over half the room that they have. With a stated tolerance that keeps the matrix in one piece. */
    static void fanOutTies(List<MovablePoint> stops) {
        for (int first = 0, end = 1; first < stops.size(); first = end++) {
            Rational at = stops.get(first).target;
            while (end < stops.size() && stops.get(end).target.equals(at)) {
                end++;
            }
            if (end - first == 1) {
                continue;
            }
            Rational room = Collections.min(Lists.map(
                    stops.subList(first, end),
                    s -> s.reach.subtract(at.subtract(s.origin).abs())));
            for (int neighbour : new int[] {first - 1, end}) {
                if (neighbour >= 0 && neighbour < stops.size()) {
                    room = ToleranceMetric.min(
                            room, stops.get(neighbour).target.subtract(at).abs());
                }
            }
            for (int i = first; i < end && room.signum() > 0; i++) {
                stops.get(i).target =
                        at.add(room.multiply(Rational.of(2L * (i - first) + 1 - (end - first), 2L * (end - first))));
            }
        }
    }

    /**
     * Pushing up from the left and down from the right both give enough space, and so does their mean, and so does that
     * mean held between the lowest and the highest places possible.
     *
     * @param space the least distance from each stop to the one before it
     * @param floor the lowest place of all, if there is one
     */
    static Optional<List<Rational>> place(
            List<MovablePoint> stops,
            Function<MovablePoint, Rational> reach,
            List<Rational> space,
            Optional<Rational> floor) {
        List<Rational> bottoms = new ArrayList<>(Lists.map(stops, s -> s.origin.subtract(reach.apply(s))));
        floor.ifPresent(least -> bottoms.set(0, ToleranceMetric.max(least, bottoms.get(0))));
        List<Rational> lowest = pushUp(bottoms, space);
        List<Rational> highest = pushDown(Lists.map(stops, s -> s.origin.add(reach.apply(s))), space);
        if (IntStream.range(0, stops.size()).anyMatch(i -> lowest.get(i).compareTo(highest.get(i)) > 0)) {
            return Optional.empty();
        }
        List<Rational> targets = Lists.map(stops, s -> s.target);
        List<Rational> mean = Lists.zip(
                pushUp(targets, space),
                pushDown(targets, space),
                (a, b) -> a.equals(b) ? a : a.add(b).scale(-1));
        return Optional.of(Lists.tabulate(
                stops.size(),
                i -> ToleranceMetric.min(highest.get(i), ToleranceMetric.max(lowest.get(i), mean.get(i)))));
    }

    private static List<Rational> pushUp(List<Rational> values, List<Rational> space) {
        List<Rational> pushed = new ArrayList<>(values);
        for (int i = 1; i < pushed.size(); i++) {
            pushed.set(i, ToleranceMetric.max(pushed.get(i), pushed.get(i - 1).add(space.get(i))));
        }
        return pushed;
    }

    private static List<Rational> pushDown(List<Rational> values, List<Rational> space) {
        List<Rational> pushed = new ArrayList<>(values);
        for (int i = pushed.size() - 2; i >= 0; i--) {
            pushed.set(i, ToleranceMetric.min(pushed.get(i), pushed.get(i + 1).subtract(space.get(i + 1))));
        }
        return pushed;
    }
}
