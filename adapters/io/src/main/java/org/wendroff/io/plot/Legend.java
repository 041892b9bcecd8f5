package org.wendroff.io.plot;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wendroff.io.plot.SpectrumRow.Role;
import org.wendroff.io.plot.Svg.Anchor;

/** The key at the top of a figure, in as many lines as it needs. */
final class Legend {
    private static final double LEFT = 20;
    private static final double LINE = 20;

    private final Svg svg;
    private Position next = new Position(LEFT, 16);

    Legend(Svg svg) {
        this.svg = svg;
    }

    void add(Scene scene) {
        SpectrumRow spectrum = scene.spectrum();
        add("spectrum, $n$ = " + spectrum.order(), spectrum);
        List<SpectrumRow> leading = scene.rows(Role.LEADING);
        if (!leading.isEmpty()) {
            String orders = leading.size() > 8
                    ? leading.get(0).order() + ", …, "
                            + leading.get(leading.size() - 1).order()
                    : leading.stream().map(row -> Integer.toString(row.order())).collect(Collectors.joining(", "));
            add((leading.size() == 1 ? "leading spectrum" : "leading spectra") + ", $m$ = " + orders, leading.get(0));
        }
        scene.rows(Role.TRAILING).forEach(row -> add("trailing spectrum, of order " + row.order(), row));
        scene.rows(Role.MODIFIED).forEach(row -> add("modified spectrum", row));
        scene.rows(Role.FREE).stream()
                .findFirst()
                .ifPresent(row -> add("zeros of " + scene.space().polynomial + "_{$k$}", row));
        if (!SpectraPanel.ringed(scene).isEmpty()) {
            addRing("shared point", Ink.SHARED);
        }
        if (!scene.faults().isEmpty()) {
            addRing("point at fault", Ink.FAULT);
        }
    }

    void addSpread(long count, int shown) {
        add("range of " + count + " members", at -> svg.fill(Svg.box(at.plus(-7, -5), 14, 10), Ink.RANGE));
        add(
                shown == 1 ? "the first" : shown == count ? "each member" : "the first " + shown,
                at -> svg.stroke(Svg.line(at.plus(-7, 0), at.plus(7, 0)), Ink.SPECTRUM, 0.8));
    }

    void addModel() {
        add("model", at -> svg.stroke(Svg.disc(at, 3.2), Ink.MUTED, 1));
    }

    void addDeviation() {
        add("one standard deviation", at -> svg.fill(Svg.box(at.plus(-7, -5), 14, 10), Ink.RANGE));
    }

    void addBlockEnd() {
        add("end of a leading block", at -> svg.dash(Svg.line(at.plus(0, -7), at.plus(0, 8)), Ink.LEADING));
    }

    private void add(String label, SpectrumRow row) {
        add(label, at -> svg.fill(row.mark(at, 3.6), row.ink()));
    }

    private void addRing(String label, Ink ink) {
        add(label, at -> svg.stroke(Svg.disc(at, 5.5), ink, 1.4));
    }

    private void add(String label, Consumer<Position> symbol) {
        double width = 24 + Svg.width(label);
        if (next.x() + width > Svg.WIDTH) {
            next = new Position(LEFT, next.y() + LINE);
        }
        symbol.accept(next.plus(5, 0));
        svg.label(next.plus(16, 4.5), Anchor.START, Ink.TEXT, label);
        next = next.plus(width + 4, 0);
    }

    double bottom() {
        return next.y() + 10;
    }
}
