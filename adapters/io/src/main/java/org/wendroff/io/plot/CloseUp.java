package org.wendroff.io.plot;

import java.util.List;
import java.util.Optional;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A stretch of the line or the circle that is too short to be read in the picture of the whole. */
record CloseUp(String title, Real low, Real high) {
    /** A stretch below this share of the track gets a panel of its own. */
    private static final double SHORT = 0.06;

    /** The surroundings of the obstruction, or on the circle the arc that holds every point. */
    static Optional<CloseUp> of(Scene scene, Track track) {
        boolean faulty = !Scene.points(scene.faults()).isEmpty();
        boolean crowded = faulty && scene.spectrum().order() > SpectraPanel.MARKED;
        List<Real> points = Scene.points(faulty ? scene.faults() : List.of(scene.spectrum())).stream()
                .sorted()
                .toList();
        return scene.space()
                .around(points, faulty, track)
                .filter(stretch -> !stretch.low().equals(stretch.high()))
                .filter(stretch -> stretch.share() <= SHORT || (crowded && stretch.share() < 0.5))
                .map(stretch -> withMargins(stretch.low(), stretch.high(), faulty));
    }

    private static CloseUp withMargins(Real low, Real high, boolean faulty) {
        int bits = Scale.bitsToPart(low, high);
        Rational from = low.approximate(bits);
        Rational to = high.approximate(bits);
        Rational margin = to.subtract(from).scale(faulty ? -1 : -10);
        return new CloseUp(
                faulty ? "Close-up of the obstruction" : "Close-up of the arc that holds the spectrum",
                from.subtract(margin),
                to.add(margin));
    }
}
