package org.wendroff.internal.tolerance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.value.Rational;

/** Strictly ascending places for points, each within its reach and as near its target as its neighbours let it be. */
public final class MinimumSeparation {
    private MinimumSeparation() {}

    /** Ascending values, parted where they are closer than this. */
    public static List<Rational> spread(List<Rational> values, Rational space) {
        return spread(values, Collections.nCopies(values.size(), space));
    }

    private static List<Rational> spread(List<Rational> values, List<Rational> space) {
        return Lists.zip(
                pushUp(values, space),
                pushDown(values, space),
                (a, b) -> a.equals(b) ? a : a.add(b).scale(-1));
    }

    /** Tied points fan out over half the room that they have. With a stated tolerance that keeps the matrix in one piece. */
    static void fanOutTies(List<MovablePoint> points) {
        for (int first = 0, end = 1; first < points.size(); first = end++) {
            Rational at = points.get(first).target;
            while (end < points.size() && points.get(end).target.equals(at)) {
                end++;
            }
            if (end - first == 1) {
                continue;
            }
            Rational room = Collections.min(Lists.map(
                    points.subList(first, end),
                    s -> s.reach.subtract(at.subtract(s.origin).abs())));
            for (int neighbour : new int[] {first - 1, end}) {
                if (neighbour >= 0 && neighbour < points.size()) {
                    room = RationalField.min(
                            room, points.get(neighbour).target.subtract(at).abs());
                }
            }
            for (int i = first; i < end && room.signum() > 0; i++) {
                points.get(i).target =
                        at.add(room.multiply(Rational.of(2L * (i - first) + 1 - (end - first), 2L * (end - first))));
            }
        }
    }

    /**
     * Pushing up from the left and down from the right both give enough space, and so does their mean, and so does that
     * mean held between the lowest and the highest places possible.
     *
     * @param space the least distance from each point to the one before it
     * @param floor the lowest place of all, if there is one
     */
    static Optional<List<Rational>> place(
            List<MovablePoint> points,
            Function<MovablePoint, Rational> reach,
            List<Rational> space,
            Optional<Rational> floor) {
        List<Rational> bottoms = new ArrayList<>(Lists.map(points, s -> s.origin.subtract(reach.apply(s))));
        floor.ifPresent(least -> bottoms.set(0, RationalField.larger(least, bottoms.get(0))));
        List<Rational> lowest = pushUp(bottoms, space);
        List<Rational> highest = pushDown(Lists.map(points, s -> s.origin.add(reach.apply(s))), space);
        if (IntStream.range(0, points.size()).anyMatch(i -> lowest.get(i).compareTo(highest.get(i)) > 0)) {
            return Optional.empty();
        }
        List<Rational> mean = spread(Lists.map(points, s -> s.target), space);
        return Optional.of(Lists.tabulate(
                points.size(),
                i -> RationalField.min(highest.get(i), RationalField.larger(lowest.get(i), mean.get(i)))));
    }

    private static List<Rational> pushUp(List<Rational> values, List<Rational> space) {
        List<Rational> pushed = new ArrayList<>(values);
        for (int i = 1; i < pushed.size(); i++) {
            pushed.set(i, RationalField.larger(pushed.get(i), pushed.get(i - 1).add(space.get(i))));
        }
        return pushed;
    }

    private static List<Rational> pushDown(List<Rational> values, List<Rational> space) {
        List<Rational> pushed = new ArrayList<>(values);
        for (int i = pushed.size() - 2; i >= 0; i--) {
            pushed.set(i, RationalField.min(pushed.get(i), pushed.get(i + 1).subtract(space.get(i + 1))));
        }
        return pushed;
    }
}
