package org.wendroff.internal.choice;

import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.route.Plan;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.route.SeveralBlocks;
import org.wendroff.problem.Member;

/** Spectra that interlace, with the route and the geometry that are to give their matrix. */
public record Task<T, M extends Recurrence<T>>(
        Route<T> route, MatrixFactory<T, M> matrices, InterlacedProblem interlaced) {

    public InterlacedSpectra spectra() {
        return interlaced.spectra();
    }

    /** The plan that builds a direct choice, and records this member. */
    Plan<T, M> plan(Member recorded, DirectChoice choice) {
        return Plan.of(
                recorded,
                spectra().cone.dimension(),
                Plan.Assurance.EXISTS,
                () -> route.build(matrices, spectra(), conversions -> choice.forms(route, conversions)));
    }

    SeveralBlocks<T, M> severalBlocks() {
        return route.severalBlocks(matrices, interlaced);
    }
}
