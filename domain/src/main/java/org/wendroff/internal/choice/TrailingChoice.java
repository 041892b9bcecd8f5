package org.wendroff.internal.choice;

import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.member.TrailingPoints;
import org.wendroff.internal.route.Route;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;

/** The spectrum of the rows after the leading block and its neighbour. */
record TrailingChoice(Member.Trailing given) implements DirectChoice {
    @Override
    public void validate(Problem problem, Geometry geometry) {
        geometry.requireTrailingSpectrum(
                problem.leading().isEmpty() ? 0 : problem.leading().get(0).size());
    }

    @Override
    public <T> MemberForms<T> forms(Route<T> route, Conversions<T> conversions) {
        FreePoints<T> at = TrailingPoints.freePoints(conversions.chart, given.values());
        return DirectChoice.byMethod(route, conversions, conversions.ofFreePoints(at));
    }
}
