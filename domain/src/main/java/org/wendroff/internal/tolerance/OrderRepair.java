package org.wendroff.internal.tolerance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Moves values whose order is prescribed, each within its reach, until they strictly ascend. */
public final class OrderRepair {
    private final ToleranceMetric metric;
    private final List<Real> values;

    /** In the order wanted. Each names its index in the values as its node. */
    private final List<MovablePoint> row;

    private OrderRepair(ToleranceMetric metric, List<Real> values, List<MovablePoint> row) {
        this.metric = metric;
        this.values = values;
        this.row = row;
    }

    /** For values that are to ascend as they are listed, between two bounds. */
    public static OrderRepair between(ToleranceMetric metric, Real low, List<Real> values, Real high) {
        List<MovablePoint> row = new ArrayList<>(
                List.of(point(MovablePoint.NONE, low.approximate(ToleranceMetric.BITS), Rational.ZERO)));
        row.addAll(Lists.tabulate(
                values.size(),
                i -> point(i, values.get(i).approximate(ToleranceMetric.BITS), metric.reach(values.get(i)))));
        row.add(point(MovablePoint.NONE, high.approximate(ToleranceMetric.BITS), Rational.ZERO));
        return new OrderRepair(metric, values, row);
    }

    /**
     * For the values of two spectra of one size, those of the first before those of the second. There is one repair for
     * each way in which they might alternate, the nearest first.
     */
    public static List<OrderRepair> alternating(ToleranceMetric metric, Spectrum first, Spectrum second) {
        List<Real> values = Lists.concat(first.given(), second.given());
        int n = first.size();
        List<List<Rational>> places = Lists.map(
                List.of(first, second), spectrum -> Lists.tabulate(n, j -> metric.at(Problems.given(spectrum, j))));
        BiFunction<Integer, Integer, MovablePoint> member = (list, j) -> {
            int index = list * n + (list == 0 ? first : second).position(j % n);
            return point(index, metric.lifted(places.get(list), j), metric.reach(values.get(index)));
        };
        List<OrderRepair> repairs = new ArrayList<>();
        for (int lag = 0; lag <= metric.longestLag(); lag++) {
            for (int lower = 0; lower < 2; lower++) {
                List<MovablePoint> row = new ArrayList<>();
                for (int j = 0; j < n; j++) {
                    row.addAll(List.of(member.apply(lower, j), member.apply(1 - lower, j + lag)));
                }
                repairs.add(new OrderRepair(metric, values, metric.inOneRow(row)));
            }
        }
        repairs.sort(Comparator.comparing(OrderRepair::longestWay));
        return repairs;
    }

    private static MovablePoint point(int index, Rational place, Rational reach) {
        return new MovablePoint(index, MovablePoint.NONE, place, reach);
    }

    /** The most that a value lies below one before it. */
    public Rational longestWay() {
        Rational highest = row.get(0).origin;
        Rational way = Rational.ZERO;
        for (MovablePoint point : row) {
            highest = RationalField.larger(highest, point.origin);
            way = RationalField.larger(way, highest.subtract(point.origin));
        }
        return way;
    }

    /** The values, moved and as far apart as doubles need; nothing if their reach is too short. */
    public Optional<List<Real>> repair() {
        List<Rational> steps = Lists.map(row, point -> metric.step(point.origin));
        return Stream.of(Lists.tabulate(row.size(), i -> RationalField.larger(steps.get(i), passing(i))), steps)
                .flatMap(space -> MinimumSeparation.place(row, point -> point.reach, space, metric.floor(row)).stream())
                .findFirst()
                .map(this::moved);
    }

    /** With a stated tolerance two values pass each other by half the room left; stopping at once would all but split the matrix. */
    private Rational passing(int i) {
        Rational gap = i == 0 ? Rational.ONE : row.get(i).origin.subtract(row.get(i - 1).origin);
        if (gap.signum() > 0 || metric.tolerance.kind() == Tolerance.Kind.AUTO) {
            return Rational.ZERO;
        }
        Rational room = row.get(i).reach.add(row.get(i - 1).reach).add(gap);
        Rational around = row.get(Math.min(i + 1, row.size() - 1)).origin.subtract(row.get(Math.max(i - 2, 0)).origin);
        return RationalField.min(room.scale(-1), around.signum() > 0 ? around.scale(-2) : room);
    }

    private List<Real> moved(List<Rational> places) {
        List<Real> moved = new ArrayList<>(values);
        for (int i = 0; i < row.size(); i++) {
            if (!places.get(i).equals(row.get(i).origin)) {
                moved.set(row.get(i).node, metric.wrapped(places.get(i)));
            }
        }
        return moved;
    }
}
