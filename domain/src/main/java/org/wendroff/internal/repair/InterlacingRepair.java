package org.wendroff.internal.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Moves the values of one spectrum and at most one leading spectrum, within their reach, until the two interlace. */
final class InterlacingRepair {
    private final ToleranceMetric metric;
    private final Spectrum spectrum;
    private final List<Spectrum> leading;
    private final GapAssignment seating;
    private final int n;
    private final int m;
    private final boolean circle;
    private final List<MovablePoint> stops = new ArrayList<>();

    /** The leading spectra are none or one. */
    InterlacingRepair(ToleranceMetric metric, Spectrum spectrum, List<Spectrum> leading, Parallelism parallelism) {
        this.metric = metric;
        this.spectrum = spectrum;
        this.leading = leading;
        this.circle = metric.period.signum() > 0;
        this.n = spectrum.size();
        List<Rational> y = leading.isEmpty() ? List.of() : places(leading.get(0));
        this.m = y.size();
        this.seating = new GapAssignment(metric, places(spectrum), y, this::jointReach, parallelism);
        line(y);
    }

    private List<Rational> places(Spectrum values) {
        return Lists.tabulate(values.size(), i -> metric.at(ToleranceMetric.given(values, i)));
    }

    /** How far leading point k and node j may move together. */
    private Rational jointReach(int k, int j) {
        return metric.reach(ToleranceMetric.given(leading.get(0), k % m))
                .add(metric.reach(ToleranceMetric.given(spectrum, Math.floorMod(j, n))));
    }

    /** The longest way that a leading point has to its gap. */
    Rational longestWay() {
        return IntStream.range(0, m).mapToObj(k -> seating.way(k).abs()).reduce(Rational.ZERO, ToleranceMetric::max);
    }

    /** Lines up the nodes with each leading point in its gap, or on the node that it equals if no band is then empty. */
    private void line(List<Rational> y) {
        int[] slots = IntStream.range(0, m).map(k -> 2 * seating.gap(k) + 1).toArray();
        for (int k = 0; k < m; k++) {
            for (int slot : new int[] {slots[k] - 1, slots[k] + 1}) {
                if (slots[k] % 2 != 0 && seating.node(slot / 2).equals(y.get(k)) && leavesBands(slots, k, slot)) {
                    slots[k] = slot;
                }
            }
        }
        int first = circle && m > 0 ? slots[0] : 0;
        for (int slot = first, k = 0; slot < first + 2 * n; slot++) {
            if (slot % 2 == 0) {
                int j = Math.floorMod(slot / 2, n);
                stops.add(new MovablePoint(
                        j,
                        MovablePoint.NONE,
                        seating.node(slot / 2),
                        metric.reach(ToleranceMetric.given(spectrum, j))));
            }
            if (k < m && slots[k] == slot) {
                Rational reach = metric.reach(ToleranceMetric.given(leading.get(0), k));
                if (slot % 2 != 0) {
                    stops.add(new MovablePoint(MovablePoint.NONE, k, y.get(k), reach));
                    Lists.last(stops).target = target(Lists.last(stops));
                }
                MovablePoint last = Lists.last(stops);
                last.reach = ToleranceMetric.min(last.reach, reach);
                last.leading = k++;
            }
        }
        if (circle) {
            cutAtWidestGap();
        }
        if (isStated()) {
            MinimumSeparation.fanOutTies(stops);
        }
    }

    /** Slot 2j is node j and slot 2j + 1 the gap after it. A node must lie between each two slots that are taken. */
    private boolean leavesBands(int[] slots, int k, int slot) {
        int before = k > 0 ? slots[k - 1] : circle ? slots[m - 1] - 2 * n : -1;
        int after = k + 1 < m ? slots[k + 1] : circle ? slots[0] + 2 * n : 2 * n - 1;
        return slot - before > 2 && after - slot > 2;
    }

    private boolean isStated() {
        return metric.tolerance.kind() != Tolerance.Kind.AUTO;
    }

    /** With a stated tolerance a point goes past the node by half the room left; stopping at it would all but split the matrix. */
    private Rational target(MovablePoint stop) {
        Rational way = seating.way(stop.leading);
        int gap = seating.gap(stop.leading);
        Rational width = seating.node(gap + 1).subtract(seating.node(gap));
        boolean onEnd =
                way.signum() != 0 || stop.origin.equals(seating.node(gap)) || stop.origin.equals(seating.node(gap + 1));
        Rational end = stop.origin.add(way);
        Rational past = onEnd && isStated()
                ? ToleranceMetric.min(width, ToleranceMetric.max(Rational.ZERO, stop.reach.subtract(way.abs())))
                        .scale(-1)
                : Rational.ZERO;
        return end.equals(seating.node(gap)) ? end.add(past) : end.subtract(past);
    }

    private void cutAtWidestGap() {
        List<MovablePoint> twice = Lists.concat(stops, Lists.map(stops, stop -> stop.shifted(metric.period)));
        int size = stops.size();
        List<Rational> widths =
                Lists.tabulate(size, i -> twice.get(i + 1).target.subtract(twice.get(i).target));
        int cut = widths.indexOf(Collections.max(widths)) + 1;
        stops.clear();
        stops.addAll(twice.subList(cut, cut + size));
    }

    /**
     * The spectrum and then the leading one, moved; nothing if their reach is too short. Nodes move only if they must.
     *
     * @param partClose whether to part also the values that are in order, but too close for doubles
     */
    Optional<List<Spectrum>> mend(boolean nodesMayMove, boolean partClose) {
        List<Rational> space = Lists.tabulate(stops.size(), i -> {
            Rational step = metric.step(stops.get(i).target);
            Rational gap = i == 0 ? step : stops.get(i).target.subtract(stops.get(i - 1).target);
            return partClose || gap.signum() <= 0 ? step : ToleranceMetric.min(step, gap);
        });
        // Frequencies stay positive. Whatever order fits above 0 also fits above half the lowest.
        Optional<Rational> floor = metric.isFrequency()
                ? Optional.of(
                        Collections.min(Lists.map(stops, stop -> stop.origin)).scale(-1))
                : Optional.empty();
        Optional<List<Rational>> places = MinimumSeparation.place(
                stops, stop -> stop.node == MovablePoint.NONE ? stop.reach : Rational.ZERO, space, floor);
        Rational sliver = Collections.max(Lists.map(stops, stop -> stop.reach)).scale(-24);
        if (places.isEmpty() && nodesMayMove && sliver.signum() > 0) {
            places = Stream.of(
                            widenCrossings(space), space, Lists.map(space, step -> ToleranceMetric.min(step, sliver)))
                    .flatMap(apart -> MinimumSeparation.place(stops, stop -> stop.reach, apart, floor).stream())
                    .findFirst();
        }
        return places.map(this::spectra);
    }

    /** Where a point reaches its gap only if the node comes to meet it, the two pass by half the room left. */
    private List<Rational> widenCrossings(List<Rational> space) {
        return Lists.tabulate(stops.size(), i -> {
            MovablePoint before = stops.get(Math.max(0, i - 1));
            MovablePoint stop = stops.get(i);
            boolean meet = isStated() && i > 0 && before.target.equals(stop.target);
            Rational room = before.reach
                    .add(stop.reach)
                    .subtract(before.origin.subtract(stop.origin).abs());
            return meet ? ToleranceMetric.max(space.get(i), room.scale(-1)) : space.get(i);
        });
    }

    private List<Spectrum> spectra(List<Rational> places) {
        List<Real> nodes = new ArrayList<>(spectrum.given());
        List<Real> points = new ArrayList<>(m == 0 ? List.of() : leading.get(0).given());
        for (int i = 0; i < stops.size(); i++) {
            MovablePoint stop = stops.get(i);
            boolean moved = !places.get(i).equals(stop.origin);
            if (moved && stop.node != MovablePoint.NONE) {
                nodes.set(spectrum.position(stop.node), metric.wrapped(places.get(i)));
            }
            if (stop.leading != MovablePoint.NONE && (moved || stop.node != MovablePoint.NONE)) {
                points.set(
                        leading.get(0).position(stop.leading),
                        moved ? metric.wrapped(places.get(i)) : ToleranceMetric.given(spectrum, stop.node));
            }
        }
        return Lists.map(
                m == 0 ? List.of(nodes) : List.of(nodes, points), values -> Spectrum.of(spectrum.unit(), values));
    }
}
