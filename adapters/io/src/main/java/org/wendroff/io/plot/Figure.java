package org.wendroff.io.plot;

import java.util.List;
import org.wendroff.io.plot.SpectrumRow.Role;
import org.wendroff.io.plot.Svg.Anchor;
import org.wendroff.value.Rational;

/** Lays out the lettered panels of one figure, from the top down. */
final class Figure {
    private static final double MARGIN = 16;
    private static final double TITLE_HEIGHT = 30;
    private static final double CURVE_HEIGHT = 130;
    private static final double LOW_HEIGHT = 84;
    private static final int CAPTION_WIDTH = 90;
    private static final int CAPTION_LINES = 6;

    private final Svg svg = new Svg();
    private final Scene scene;
    private final List<Bundle> bundles;
    private double bottom;
    private char letter = 'a';

    private Figure(Scene scene, List<Bundle> bundles) {
        this.scene = scene;
        this.bundles = bundles;
    }

    /** Draws the spectra alone. */
    static Figure of(Scene scene) {
        return of(scene, List.of(), 0);
    }

    /** Draws the spectra, and the coefficients of so many members. */
    static Figure of(Scene scene, List<Bundle> bundles, long members) {
        var figure = new Figure(
                scene,
                bundles.stream().filter(bundle -> !bundle.low().isEmpty()).toList());
        figure.addLegend(members);
        CloseUp.of(scene, scene.space().layOut(figure)).ifPresent(figure::addCloseUp);
        figure.addBandSizes();
        return figure;
    }

    private void addBandSizes() {
        if (scene.bands().size() > SpectraPanel.MARKED) {
            Bundle sizes = Bundle.of(Curve.sizes(scene.bands(), scene.space().firstBand));
            bottom = addCurves(sizes, new Position(0, bottom), Svg.WIDTH, LOW_HEIGHT, List.of());
        }
    }

    private void addLegend(long members) {
        Legend legend = new Legend(svg);
        legend.add(scene);
        if (!bundles.isEmpty() && !scene.rows(Role.LEADING).isEmpty()) {
            legend.addBlockEnd();
        }
        if (!bundles.isEmpty() && members > 1) {
            legend.addSpread(members, bundles.get(0).shown().size());
        }
        if (bundles.stream().anyMatch(bundle -> !bundle.model().isEmpty())) {
            legend.addModel();
        }
        if (members == 1 && bundles.stream().anyMatch(bundle -> !bundle.low().equals(bundle.high()))) {
            legend.addDeviation();
        }
        bottom = legend.bottom();
    }

    Track addLine() {
        Track track = addStraight(scene, title("upwards"), Scale.of(Scene.points(scene.rows()), Rational.ZERO));
        double top = bottom;
        double width = (double) Svg.WIDTH / Math.max(1, bundles.size());
        for (int i = 0; i < bundles.size(); i++) {
            bottom = addCurves(
                    bundles.get(i), new Position(i * width, top), width, CURVE_HEIGHT, scene.rows(Role.LEADING));
        }
        return track;
    }

    /** Two curves stand to the right of the rings, and any more below. */
    Track addRings() {
        double top = bottom;
        double reach = RingTrack.RADIUS + RingTrack.MARGIN;
        double left = bundles.isEmpty() ? Svg.WIDTH / 2.0 - reach : MARGIN / 2;
        int rows = scene.rows().size();
        Track track = new RingTrack(
                new Position(left + reach, top + TITLE_HEIGHT + reach),
                scene.axis(),
                rows,
                Math.min(34, 0.7 * RingTrack.RADIUS / rows));
        addTitle(new Position(0, top), title("outwards"));
        new SpectraPanel(scene, track, svg).draw();
        int beside = Math.min(2, bundles.size());
        for (Bundle bundle : bundles.subList(0, beside)) {
            bottom = addCurves(
                    bundle,
                    new Position(2 * reach, bottom),
                    Svg.WIDTH - 2 * reach,
                    CURVE_HEIGHT,
                    scene.rows(Role.LEADING));
        }
        bottom = Math.max(bottom, track.bottom());
        for (Bundle bundle : bundles.subList(beside, bundles.size())) {
            bottom = addCurves(bundle, new Position(0, bottom), Svg.WIDTH, LOW_HEIGHT, scene.rows(Role.LEADING));
        }
        return track;
    }

    private String title(String direction) {
        if (!scene.rows(Role.FREE).isEmpty()) {
            return "Zeros of " + scene.space().polynomial + "_{$k$}, $k$ ≤ "
                    + scene.spectrum().order() + " " + direction
                    + (scene.bands().isEmpty() ? "" : ", and bands $I$_{$r$}");
        }
        String spectra = scene.rows().size() == 1 ? "spectrum" : "spectra";
        if (scene.spectrum().order() > SpectraPanel.STROKED) {
            return "Density of the " + spectra;
        }
        boolean shaded = !scene.bands().isEmpty() && scene.bands().size() <= SpectraPanel.MARKED;
        return "The " + spectra + (shaded ? " and the bands $I$_{$r$}" : "");
    }

    private void addCloseUp(CloseUp stretch) {
        addStraight(
                scene.within(stretch.low(), stretch.high()),
                stretch.title(),
                Scale.between(stretch.low(), stretch.high(), Rational.ZERO));
    }

    private Track addStraight(Scene shown, String title, Scale scale) {
        addTitle(new Position(0, bottom), title);
        int rows = shown.rows().size();
        boolean dense = shown.spectrum().points().size() > SpectraPanel.STROKED;
        boolean named = !shown.bands().isEmpty() && shown.bands().size() <= SpectraPanel.MARKED;
        Track track = new StraightTrack(
                scale,
                scene.axis().label(),
                bottom + TITLE_HEIGHT + (named ? 20 : 0),
                rows,
                Math.min(dense ? 56 : 32, (rows > 12 ? 280.0 : 204.0) / rows));
        new SpectraPanel(shown, track, svg).draw();
        bottom = track.bottom();
        return track;
    }

    /** Fills a cell of this width, and returns its lower edge. */
    private double addCurves(Bundle bundle, Position corner, double width, double height, List<SpectrumRow> blocks) {
        Frame frame = new Frame(
                corner.plus(StraightTrack.LEFT, TITLE_HEIGHT), width - (Svg.WIDTH - StraightTrack.LENGTH), height);
        CurvePanel panel = new CurvePanel(bundle, frame);
        addTitle(corner, panel.title());
        panel.draw(svg, blocks);
        return corner.y() + TITLE_HEIGHT + height + Frame.AXIS_HEIGHT;
    }

    private void addTitle(Position corner, String title) {
        svg.label(corner.plus(MARGIN, TITLE_HEIGHT - 10), Anchor.START, Ink.TEXT, "(" + letter++ + ") " + title);
    }

    /** Adds a sentence, which may hold the user's text, below the panels. */
    Figure captioned(String sentence) {
        String rest = sentence;
        for (int line = 1; line <= CAPTION_LINES && !rest.isEmpty(); line++) {
            int space = rest.lastIndexOf(' ', CAPTION_WIDTH);
            int end = rest.length() <= CAPTION_WIDTH ? rest.length() : space > 0 ? space : CAPTION_WIDTH;
            String more = line == CAPTION_LINES && end < rest.length() ? " …" : "";
            bottom += 18;
            svg.text(new Position(MARGIN, bottom), Ink.TEXT, rest.substring(0, end) + more);
            rest = rest.substring(end).stripLeading();
        }
        bottom += 6;
        return this;
    }

    String document() {
        return svg.document(
                "Spectra of a " + scene.space().matrix + " matrix of order "
                        + scene.spectrum().order(),
                Math.ceil(bottom + 6));
    }
}
