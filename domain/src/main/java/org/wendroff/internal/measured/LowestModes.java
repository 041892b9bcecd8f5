package org.wendroff.internal.measured;

import java.util.List;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Real;

/** What the lowest modes of any matrix have in common. */
public final class LowestModes {
    private LowestModes() {}

    /** Throws the verdict unless, within the tolerance, no value repeats and x_k < y_k < x_{k+n−m}, as Cauchy's theorem demands. */
    public static void requireInterlacing(Problem problem, int n, ToleranceMetric metric) {
        Spectrum x = problem.spectrum();
        for (Observation.Block block : Observation.blocks(problem, n)) {
            Spectrum y = block.values();
            Cone.obstruction(y)
                    .filter(any -> problem.tolerance().kind() == Tolerance.Kind.NONE)
                    .ifPresent(found -> {
                        throw Unsolvable.of(problem, found);
                    });
            for (int k = 0; k < y.size() && block.order() < n; k++) {
                int above = k + n - block.order();
                if (k < x.size() && !canAscend(metric, Problems.given(x, k), Problems.given(y, k))) {
                    throw verdict(problem, y, k, "above", k);
                }
                if (above < x.size() && !canAscend(metric, Problems.given(y, k), Problems.given(x, above))) {
                    throw verdict(problem, y, k, "below", above);
                }
            }
        }
    }

    private static boolean canAscend(ToleranceMetric metric, Real low, Real high) {
        return low.compareTo(high) < 0
                || metric.distance(low, high).compareTo(metric.reach(low).add(metric.reach(high))) < 0;
    }

    private static Unsolvable verdict(Problem problem, Spectrum y, int k, String side, int j) {
        Spectrum x = problem.spectrum();
        return Unsolvable.of(
                problem,
                new Obstruction(
                        "leading value %d, %s, must lie %s value %d of the spectrum, %s"
                                .formatted(k + 1, y.label(k), side, j + 1, x.label(j)),
                        List.of(x.points().get(j)),
                        List.of(y.points().get(k))));
    }
}
