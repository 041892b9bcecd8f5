package org.wendroff.internal.tolerance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Moves the values of one spectrum and at most one leading spectrum, within their reach, until the two interlace. */
public final class InterlacingRepair {
    private final ToleranceMetric metric;
    private final Spectrum spectrum;
    private final List<Spectrum> leading;
    private final int n;
    private final int m;
    private final Supplier<GapAssignment> assignment;
    private final Supplier<List<MovablePoint>> row = new Lazy<>(this::lineUp);

    /** The leading spectra are none or one. */
    public InterlacingRepair(
            ToleranceMetric metric, Spectrum spectrum, List<Spectrum> leading, Parallelism parallelism) {
        this.metric = metric;
        this.spectrum = spectrum;
        this.leading = leading;
        this.n = spectrum.size();
        this.m = leading.isEmpty() ? 0 : leading.get(0).size();
        this.assignment = new Lazy<>(() -> GapAssignment.of(
                metric,
                Lists.tabulate(n, j -> metric.at(node(j))),
                Lists.tabulate(m, k -> metric.at(point(k))),
                (k, j) -> metric.reach(point(k % m)).add(metric.reach(node(j))),
                parallelism));
    }

    private Real node(int j) {
        return Problems.given(spectrum, Math.floorMod(j, n));
    }

    private Real point(int k) {
        return Problems.given(leading.get(0), k);
    }

    /** The longest way that a leading point has to its gap. */
    public Rational longestWay() {
        return IntStream.range(0, m)
                .mapToObj(k -> assignment.get().way(k).abs())
                .reduce(Rational.ZERO, RationalField::larger);
    }

    /** Lines up the nodes with each leading point in its gap, or on the node that it equals if no band is then empty. */
    private List<MovablePoint> lineUp() {
        GapAssignment gaps = assignment.get();
        int[] slots = slots(gaps);
        List<MovablePoint> points = new ArrayList<>();
        int first = metric.firstSlot(slots);
        for (int slot = first, k = 0; slot < first + 2 * n; slot++) {
            if (slot % 2 == 0) {
                int j = Math.floorMod(slot / 2, n);
                points.add(new MovablePoint(j, MovablePoint.NONE, gaps.node(slot / 2), metric.reach(node(j))));
            }
            if (k < m && slots[k] == slot) {
                Rational reach = metric.reach(point(k));
                if (slot % 2 != 0) {
                    points.add(new MovablePoint(MovablePoint.NONE, k, metric.at(point(k)), reach));
                    Lists.last(points).target = target(gaps, Lists.last(points));
                }
                MovablePoint last = Lists.last(points);
                last.reach = RationalField.min(last.reach, reach);
                last.leading = k++;
            }
        }
        List<MovablePoint> ascending = metric.inOneRow(points);
        if (isStated()) {
            MinimumSeparation.fanOutTies(ascending);
        }
        return ascending;
    }

    /** Slot 2j is node j and slot 2j + 1 the gap after it. A node must lie between each two slots that are taken. */
    private int[] slots(GapAssignment gaps) {
        int[] slots = IntStream.range(0, m).map(k -> 2 * gaps.gap(k) + 1).toArray();
        for (int k = 0; k < m; k++) {
            for (int slot : new int[] {slots[k] - 1, slots[k] + 1}) {
                boolean leavesBands =
                        slot - metric.slotAt(slots, k - 1, n) > 2 && metric.slotAt(slots, k + 1, n) - slot > 2;
                if (slots[k] % 2 != 0 && leavesBands && gaps.node(slot / 2).equals(metric.at(point(k)))) {
                    slots[k] = slot;
                }
            }
        }
        return slots;
    }

    private boolean isStated() {
        return metric.tolerance.kind() != Tolerance.Kind.AUTO;
    }

    /** With a stated tolerance a point goes past the node by half the room left; stopping at it would all but split the matrix. */
    private Rational target(GapAssignment gaps, MovablePoint point) {
        Rational way = gaps.way(point.leading);
        int gap = gaps.gap(point.leading);
        Rational width = gaps.node(gap + 1).subtract(gaps.node(gap));
        boolean onEnd =
                way.signum() != 0 || point.origin.equals(gaps.node(gap)) || point.origin.equals(gaps.node(gap + 1));
        Rational end = point.origin.add(way);
        Rational past = onEnd && isStated()
                ? RationalField.min(width, RationalField.larger(Rational.ZERO, point.reach.subtract(way.abs())))
                        .scale(-1)
                : Rational.ZERO;
        return end.equals(gaps.node(gap)) ? end.add(past) : end.subtract(past);
    }

    /**
     * The spectrum and then the leading one, moved; nothing if their reach is too short. Nodes move only if they must.
     *
     * @param partClose whether to part also the values that are in order, but too close for doubles
     */
    public Optional<List<Spectrum>> repair(boolean nodesMayMove, boolean partClose) {
        List<MovablePoint> points = row.get();
        List<Rational> space = Lists.tabulate(points.size(), i -> {
            Rational step = metric.step(points.get(i).target);
            Rational gap = i == 0 ? step : points.get(i).target.subtract(points.get(i - 1).target);
            return partClose || gap.signum() <= 0 ? step : RationalField.min(step, gap);
        });
        Optional<Rational> floor = metric.floor(points);
        Optional<List<Rational>> places = MinimumSeparation.place(
                points, point -> point.node == MovablePoint.NONE ? point.reach : Rational.ZERO, space, floor);
        Rational sliver =
                Collections.max(Lists.map(points, point -> point.reach)).scale(-24);
        if (places.isEmpty() && nodesMayMove && sliver.signum() > 0) {
            places = Stream.of(widenCrossings(space), space, Lists.map(space, step -> RationalField.min(step, sliver)))
                    .flatMap(apart -> MinimumSeparation.place(points, point -> point.reach, apart, floor).stream())
                    .findFirst();
        }
        return places.map(this::spectra);
    }

    /** Where a point reaches its gap only if the node comes to meet it, the two pass by half the room left. */
    private List<Rational> widenCrossings(List<Rational> space) {
        List<MovablePoint> points = row.get();
        return Lists.tabulate(points.size(), i -> {
            MovablePoint before = points.get(Math.max(0, i - 1));
            MovablePoint point = points.get(i);
            boolean meet = isStated() && i > 0 && before.target.equals(point.target);
            Rational room = before.reach
                    .add(point.reach)
                    .subtract(before.origin.subtract(point.origin).abs());
            return meet ? RationalField.larger(space.get(i), room.scale(-1)) : space.get(i);
        });
    }

    private List<Spectrum> spectra(List<Rational> places) {
        List<Real> nodes = new ArrayList<>(spectrum.given());
        List<Real> leadingValues =
                new ArrayList<>(m == 0 ? List.of() : leading.get(0).given());
        for (int i = 0; i < places.size(); i++) {
            MovablePoint point = row.get().get(i);
            boolean moved = !places.get(i).equals(point.origin);
            if (moved && point.node != MovablePoint.NONE) {
                nodes.set(spectrum.position(point.node), metric.wrapped(places.get(i)));
            }
            if (point.leading != MovablePoint.NONE && (moved || point.node != MovablePoint.NONE)) {
                leadingValues.set(
                        leading.get(0).position(point.leading),
                        moved ? metric.wrapped(places.get(i)) : node(point.node));
            }
        }
        return Lists.map(
                m == 0 ? List.of(nodes) : List.of(nodes, leadingValues),
                values -> Spectrum.of(spectrum.unit(), values));
    }
}
