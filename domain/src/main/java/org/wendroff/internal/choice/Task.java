package org.wendroff.internal.choice;

import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.route.Construction;
import org.wendroff.internal.route.Plan;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.route.SeveralBlocks;
import org.wendroff.problem.Member;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;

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
                spectra().dimension(),
                Plan.Assurance.EXISTS,
                () -> route.build(matrices, spectra(), conversions -> choice.forms(route, conversions)));
    }

    /** The plan of parameters that were computed, or of a member within this relative accuracy of them that the route prefers. */
    Plan<T, M> planNear(Member.Parameters found, Rational accuracy) {
        Member member = route.standIn(spectra(), found, accuracy).orElse(found);
        return plan(member, (DirectChoice) Choices.of(member));
    }

    /** The plan of the one matrix that a structure leaves. */
    public Plan<T, M> plan(Construction unique) {
        return Plan.of(new Member.Default(), 0, Plan.Assurance.EXISTS, () -> route.build(matrices, spectra(), unique));
    }

    SeveralBlocks<T, M> severalBlocks() {
        return route.severalBlocks(matrices, interlaced);
    }

    /** The warning that goes with a sample of a family of dimension 0. */
    public Diagnosis oneMember() {
        return Diagnosis.of("the family has one member, so all samples are the same"
                + (interlaced.hasTolerance() ? "; a tolerance mends values, and does not vary them" : ""));
    }
}
