package org.wendroff.io.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** A stretch of the line or the circle that is too short to be read in the picture of the whole. */
record CloseUp(String title, Real low, Real high) {
    /** A stretch below this share of the track gets a panel of its own. */
    private static final double SHORT = 0.06;

    /** The surroundings of the obstruction, or on the circle the arc that holds every point. */
    static Optional<CloseUp> of(Scene scene, Track track) {
        boolean faulty = !Scene.points(scene.faults()).isEmpty();
        if (!faulty && !scene.circle()) {
            return Optional.empty();
        }
        List<Real> points = Scene.points(faulty ? scene.faults() : List.of(scene.spectrum())).stream()
                .sorted()
                .toList();
        int start = scene.circle() ? afterWidestGap(points) : 0;
        Real low = points.get(start);
        Real high = start == 0
                ? points.get(points.size() - 1)
                : points.get(start - 1).plusTurns(1);
        double share = scene.circle()
                ? (high.doubleValue() - low.doubleValue()) / (2 * Math.PI)
                : track.place(high) - track.place(low);
        boolean crowded = faulty && scene.spectrum().order() > SpectraPanel.MARKED;
        if (low.equals(high) || (share > SHORT && !(crowded && share < 0.5))) {
            return Optional.empty();
        }
        int turns = scene.circle() ? -(int) (high.doubleValue() / (2 * Math.PI)) : 0;
        int bits = Scale.bitsToPart(low, high);
        Rational from = low.plusTurns(turns).approximate(bits);
        Rational to = high.plusTurns(turns).approximate(bits);
        Rational margin = to.subtract(from).scale(faulty ? -1 : -10);
        return Optional.of(new CloseUp(
                faulty ? "Close-up of the obstruction" : "Close-up of the arc that holds the spectrum",
                from.subtract(margin),
                to.add(margin)));
    }

    private static int afterWidestGap(List<Real> radians) {
        int n = radians.size();
        ToDoubleFunction<Integer> gapBefore = i ->
                radians.get(i).doubleValue() - radians.get((i + n - 1) % n).doubleValue() + (i == 0 ? 2 * Math.PI : 0);
        return IntStream.range(0, n)
                .boxed()
                .max(Comparator.comparingDouble(gapBefore))
                .orElseThrow();
    }
}
