package org.wendroff.io.plot;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wendroff.io.plot.Svg.Anchor;
import org.wendroff.value.Real;

/** Draws a scene on a track. A row of few points shows each; a row of many shows how densely they lie. */
record SpectraPanel(Scene scene, Track track, Svg svg) {
    /** More points than this in a row become strokes, and more bands are not shaded. */
    static final int MARKED = 100;

    /** More points than this in a row become a density. */
    static final int STROKED = 400;

    private static final int DENSITY_STEPS = 160;

    void draw() {
        List<SpectrumRow> rows = scene.rows();
        drawBands();
        drawFaultArea();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).points().size() <= STROKED) {
                svg.stroke(track.guide(i), Ink.GUIDE, 0.6);
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            draw(rows.get(i), i);
        }
        drawRings();
        track.drawAxes(svg, rows);
    }

    private double[] places(SpectrumRow row) {
        return row.points().stream().mapToDouble(track::place).sorted().toArray();
    }

    private double rim() {
        return scene.rows().size() - 0.5;
    }

    private void drawBands() {
        if (scene.bands().isEmpty() || scene.bands().size() > MARKED) {
            return;
        }
        double[] cuts = places(scene.rows().stream()
                .filter(SpectrumRow::isPrescribed)
                .findFirst()
                .orElseThrow());
        double[] ends = track.isClosed()
                ? DoubleStream.concat(Arrays.stream(cuts), DoubleStream.of(cuts[0] + 1))
                        .toArray()
                : Stream.of(new double[] {0}, cuts, new double[] {1})
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
        // The names stand above a straight track, and inside the rings.
        double nameRow = track.isClosed() ? -0.5 - 12 / track.pitch() : rim() + 11 / track.pitch();
        for (int r = 0; r + 1 < ends.length; r++) {
            boolean meetsFirst = track.isClosed() && r > 0 && r + 2 == ends.length;
            Ink tint = r % 2 == 1 ? Ink.OTHER_BAND : meetsFirst ? Ink.THIRD_BAND : Ink.BAND;
            svg.fill(track.region(ends[r], ends[r + 1], -0.5, rim()), tint);
            Position from = track.at(ends[r], nameRow);
            Position middle = track.at((ends[r] + ends[r + 1]) / 2, nameRow);
            if (Math.hypot(middle.x() - from.x(), middle.y() - from.y()) > 9) {
                int index = track.isClosed() ? r + 1 : r;
                svg.label(middle.plus(0, 4), Anchor.MIDDLE, Ink.MUTED, "$I$_{" + index + "}");
            }
        }
        svg.stroke(each(cuts, cut -> Svg.line(track.at(cut, -0.5), track.at(cut, rim()))), Ink.GUIDE, 0.6);
    }

    /** Shades the stretch between two leading points that needs an eigenvalue and has none. */
    private void drawFaultArea() {
        scene.faults().stream().skip(1).filter(row -> row.points().size() == 2).forEach(gap -> {
            double from = track.place(gap.points().get(0));
            double to = track.place(gap.points().get(1));
            boolean wraps = track.isClosed()
                    && gap.points().get(1).compareTo(gap.points().get(0)) < 0;
            svg.fill(track.region(from, wraps ? to + 1 : to, -0.5, rim()), Ink.FAULT_AREA);
        });
    }

    private void draw(SpectrumRow row, int index) {
        double[] places = places(row);
        if (places.length <= MARKED) {
            svg.fill(each(places, place -> row.mark(track.at(place, index), radius())), row.ink());
        } else if (places.length <= STROKED) {
            svg.stroke(
                    each(places, place -> Svg.line(track.at(place, index - 0.25), track.at(place, index + 0.25))),
                    row.ink(),
                    0.7);
        } else {
            svg.fill(density(places, index), row.ink());
        }
    }

    private double radius() {
        int most = scene.rows().stream()
                .mapToInt(row -> row.points().size())
                .filter(size -> size <= MARKED)
                .max()
                .orElse(0);
        return Math.min(most > MARKED / 2 ? 2.4 : 3.6, 0.28 * track.pitch());
    }

    /** Each point is shared between its two nearest steps, so that equally spaced points show no false ripple. */
    private String density(double[] places, int row) {
        double first = places[0];
        double span = Math.max(places[places.length - 1] - first, 2.0 / Svg.WIDTH);
        int steps = Math.min(DENSITY_STEPS, places.length / 8);
        double[] mass = new double[steps + 1];
        for (double place : places) {
            double position = (place - first) / span * steps;
            int step = Math.min((int) position, steps - 1);
            mass[step] += step + 1 - position;
            mass[step + 1] += position - step;
        }
        mass[0] *= 2;
        mass[steps] *= 2;
        double peak = Arrays.stream(mass).max().orElseThrow();
        double base = row - 0.42;
        // A lone point stays visible beside a crowd.
        IntToDoubleFunction height = i -> mass[i] == 0 ? 0 : Math.max(0.84 * mass[i] / peak, 1.5 / track.pitch());
        return Svg.polyline(IntStream.rangeClosed(0, steps)
                        .mapToObj(i -> track.at(first + span * i / steps, base + height.applyAsDouble(i))))
                + "L" + track.at(first + span, base) + track.along(first + span, first, base) + "z";
    }

    /** Rings the shared points, if they are few, and the points at fault. */
    private void drawRings() {
        Set<Real> shared = new HashSet<>(ringed(scene));
        for (int i = 0; i < scene.rows().size(); i++) {
            SpectrumRow row = scene.rows().get(i);
            if (row.isPrescribed()) {
                ring(row.points().stream().filter(shared::contains), i, Ink.SHARED);
            }
            ring(
                    scene.faults().stream()
                            .filter(f -> f.order() == row.order())
                            .flatMap(f -> f.points().stream()),
                    i,
                    Ink.FAULT);
        }
    }

    /** The shared points that get a ring. */
    static List<Real> ringed(Scene scene) {
        List<Real> shared = scene.shared();
        return shared.size() <= MARKED / 2 ? shared : List.of();
    }

    private void ring(Stream<? extends Real> points, int row, Ink ink) {
        double[] places = points.mapToDouble(track::place).toArray();
        svg.stroke(each(places, place -> Svg.disc(track.at(place, row), radius() + 3.4)), ink, 1.4);
    }

    private static String each(double[] places, DoubleFunction<String> path) {
        return Arrays.stream(places).mapToObj(path).collect(Collectors.joining());
    }
}
