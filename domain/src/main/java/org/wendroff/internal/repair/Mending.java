package org.wendroff.internal.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.internal.kernel.Work;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Moves the values of one spectrum and at most one leading spectrum, within their reach, until the two interlace. */
final class Mending {
    private final Axis axis;
    private final Spectrum spectrum;
    private final List<Spectrum> leading;
    private final Seating seating;
    private final int n;
    private final int m;
    private final boolean circle;
    private final List<Stop> stops = new ArrayList<>();

    /** The leading spectra are none or one. */
    Mending(Axis axis, Spectrum spectrum, List<Spectrum> leading, Work work) {
        this.axis = axis;
        this.spectrum = spectrum;
        this.leading = leading;
        this.circle = axis.period.signum() > 0;
        this.n = spectrum.size();
        List<Rational> y = leading.isEmpty() ? List.of() : places(leading.get(0));
        this.m = y.size();
        this.seating = new Seating(axis, places(spectrum), y, this::jointReach, work);
        line(y);
    }

    private List<Rational> places(Spectrum values) {
        return Lists.tabulate(values.size(), i -> axis.at(Axis.given(values, i)));
    }

    /** How far leading point k and node j may move together. */
    private Rational jointReach(int k, int j) {
        return axis.reach(Axis.given(leading.get(0), k % m)).add(axis.reach(Axis.given(spectrum, Math.floorMod(j, n))));
    }

    /** The longest way that a leading point has to its gap. */
    Rational longestWay() {
        return IntStream.range(0, m).mapToObj(k -> seating.way(k).abs()).reduce(Rational.ZERO, Axis::max);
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
                stops.add(new Stop(j, Stop.NONE, seating.node(slot / 2), axis.reach(Axis.given(spectrum, j))));
            }
            if (k < m && slots[k] == slot) {
                Rational reach = axis.reach(Axis.given(leading.get(0), k));
                if (slot % 2 != 0) {
                    stops.add(new Stop(Stop.NONE, k, y.get(k), reach));
                    Lists.last(stops).target = target(Lists.last(stops));
                }
                Stop last = Lists.last(stops);
                last.reach = Axis.min(last.reach, reach);
                last.leading = k++;
            }
        }
        if (circle) {
            cutAtWidestGap();
        }
        if (isStated()) {
            Spacing.fanOutTies(stops);
        }
    }

    /** Slot 2j is node j and slot 2j + 1 the gap after it. A node must lie between each two slots that are taken. */
    private boolean leavesBands(int[] slots, int k, int slot) {
        int before = k > 0 ? slots[k - 1] : circle ? slots[m - 1] - 2 * n : -1;
        int after = k + 1 < m ? slots[k + 1] : circle ? slots[0] + 2 * n : 2 * n - 1;
        return slot - before > 2 && after - slot > 2;
    }

    private boolean isStated() {
        return axis.tolerance.kind() != Tolerance.Kind.AUTO;
    }

    /** With a stated tolerance a point goes past the node by half the room left; stopping at it would all but split the matrix. */
    private Rational target(Stop stop) {
        Rational way = seating.way(stop.leading);
        int gap = seating.gap(stop.leading);
        Rational width = seating.node(gap + 1).subtract(seating.node(gap));
        boolean onEnd =
                way.signum() != 0 || stop.origin.equals(seating.node(gap)) || stop.origin.equals(seating.node(gap + 1));
        Rational end = stop.origin.add(way);
        Rational past = onEnd && isStated()
                ? Axis.min(width, Axis.max(Rational.ZERO, stop.reach.subtract(way.abs())))
                        .scale(-1)
                : Rational.ZERO;
        return end.equals(seating.node(gap)) ? end.add(past) : end.subtract(past);
    }

    private void cutAtWidestGap() {
        List<Stop> twice = Lists.concat(stops, Lists.map(stops, stop -> stop.shifted(axis.period)));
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
            Rational step = axis.step(stops.get(i).target);
            Rational gap = i == 0 ? step : stops.get(i).target.subtract(stops.get(i - 1).target);
            return partClose || gap.signum() <= 0 ? step : Axis.min(step, gap);
        });
        // Frequencies stay positive. Whatever order fits above 0 also fits above half the lowest.
        Optional<Rational> floor = axis.isFrequency()
                ? Optional.of(
                        Collections.min(Lists.map(stops, stop -> stop.origin)).scale(-1))
                : Optional.empty();
        Optional<List<Rational>> places =
                Spacing.place(stops, stop -> stop.node == Stop.NONE ? stop.reach : Rational.ZERO, space, floor);
        Rational sliver = Collections.max(Lists.map(stops, stop -> stop.reach)).scale(-24);
        if (places.isEmpty() && nodesMayMove && sliver.signum() > 0) {
            places = Stream.of(widenCrossings(space), space, Lists.map(space, step -> Axis.min(step, sliver)))
                    .flatMap(apart -> Spacing.place(stops, stop -> stop.reach, apart, floor).stream())
                    .findFirst();
        }
        return places.map(this::spectra);
    }

    /** Where a point reaches its gap only if the node comes to meet it, the two pass by half the room left. */
    private List<Rational> widenCrossings(List<Rational> space) {
        return Lists.tabulate(stops.size(), i -> {
            Stop before = stops.get(Math.max(0, i - 1));
            Stop stop = stops.get(i);
            boolean meet = isStated() && i > 0 && before.target.equals(stop.target);
            Rational room = before.reach
                    .add(stop.reach)
                    .subtract(before.origin.subtract(stop.origin).abs());
            return meet ? Axis.max(space.get(i), room.scale(-1)) : space.get(i);
        });
    }

    private List<Spectrum> spectra(List<Rational> places) {
        List<Real> nodes = new ArrayList<>(spectrum.given());
        List<Real> points = new ArrayList<>(m == 0 ? List.of() : leading.get(0).given());
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            boolean moved = !places.get(i).equals(stop.origin);
            if (moved && stop.node != Stop.NONE) {
                nodes.set(spectrum.position(stop.node), axis.wrapped(places.get(i)));
            }
            if (stop.leading != Stop.NONE && (moved || stop.node != Stop.NONE)) {
                points.set(
                        leading.get(0).position(stop.leading),
                        moved ? axis.wrapped(places.get(i)) : Axis.given(spectrum, stop.node));
            }
        }
        return Lists.map(
                m == 0 ? List.of(nodes) : List.of(nodes, points), values -> Spectrum.of(spectrum.unit(), values));
    }
}
