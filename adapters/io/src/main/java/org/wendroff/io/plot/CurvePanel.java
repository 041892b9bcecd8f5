package org.wendroff.io.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wendroff.value.Rational;

/** Draws a bundle of curves in a frame. Where values outnumber pixels, each column shows its least and its greatest. */
final class CurvePanel {
    /** A curve of up to so many values has a dot at each. */
    static final int DOTTED = 64;

    private final Bundle bundle;
    private final Frame frame;
    private final Curve.Index index;
    private final Scale.Linear indices;
    private final Scale scale;

    CurvePanel(Bundle bundle, Frame frame) {
        this.bundle = bundle;
        this.frame = frame;
        this.index = bundle.first().index();
        this.indices = Scale.Linear.counting(
                index.first(), index.first() + bundle.low().size() - 1);
        this.scale = bundle.scale();
    }

    String title() {
        return bundle.first().name() + " " + scale.caption(bundle.first().quantity());
    }

    /** Draws the curves, with a dashed line where each of these leading blocks ends. */
    void draw(Svg svg, List<SpectrumRow> blocks) {
        if (!bundle.low().equals(bundle.high())) {
            List<Position> outline = new ArrayList<>(extremes(bundle.low(), false, true));
            Collections.reverse(outline);
            outline.addAll(extremes(bundle.high(), true, false));
            String range = Svg.polyline(outline.stream()) + "z";
            svg.fill(range, Ink.RANGE);
            svg.stroke(range, Ink.RANGE, 1.5);
        }
        for (SpectrumRow block : blocks) {
            double end = indices.place(block.order() + index.lastInBlock() + 0.5);
            svg.dash(Svg.line(frame.at(end, 0), frame.at(end, 1)), Ink.LEADING);
        }
        if (bundle.model().size() > DOTTED) {
            svg.stroke(Svg.polyline(extremes(bundle.model(), true, true).stream()), Ink.MUTED, 0.6);
        } else if (!bundle.model().isEmpty()) {
            svg.stroke(
                    extremes(bundle.model(), true, true).stream()
                            .map(p -> Svg.disc(p, 4.2))
                            .collect(Collectors.joining()),
                    Ink.MUTED,
                    1);
        }
        boolean alone = bundle.shown().size() == 1;
        for (Curve curve : bundle.shown()) {
            List<Position> points = extremes(curve.values(), true, true);
            svg.stroke(Svg.polyline(points.stream()), Ink.SPECTRUM, alone ? 1 : 0.4);
            if (points.size() <= (alone ? DOTTED : 1)) {
                double radius = points.size() <= DOTTED / 2 ? 2.6 : 1.7;
                svg.fill(points.stream().map(p -> Svg.disc(p, radius)).collect(Collectors.joining()), Ink.SPECTRUM);
            }
        }
        frame.draw(svg);
        frame.drawBottomAxis(svg, indices, index.symbol());
        frame.drawLeftAxis(svg, scale);
    }

    private List<Position> extremes(List<Rational> values, boolean highest, boolean lowest) {
        return Position.extremes(
                IntStream.range(0, values.size())
                        .mapToObj(i -> frame.at(indices.place((double) index.first() + i), scale.place(values.get(i)))),
                highest,
                lowest);
    }
}
