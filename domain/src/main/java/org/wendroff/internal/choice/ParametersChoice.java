package org.wendroff.internal.choice;

import java.util.List;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.route.ClosedFormSize;
import org.wendroff.internal.route.Route;
import org.wendroff.problem.Member;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;
import org.wendroff.value.Scalar;
import org.wendroff.value.Scaled;

/** A positive parameter, or a symbol, for each node. */
record ParametersChoice(Member.Parameters given) implements DirectChoice {

    @Override
    public <T> MemberForms<T> forms(Route<T> route, Conversions<T> conversions) {
        InterlacedSpectra spectra = conversions.chart.spectra;
        List<Scalar> t = spectra.inNodeOrder(given.values(), "parameters");
        for (int j = 0; j < t.size(); j++) {
            if (t.get(j) instanceof Real value && value.signum() <= 0) {
                throw new InvalidInputException("the parameter of the node " + spectra.label(j) + " is "
                        + value.toLiteral() + ", but must be positive");
            }
        }
        route.admit(spectra, degree -> ClosedFormSize.ofParameters(spectra.cone, t, degree));
        List<Scaled<T>> values = Lists.map(t, conversions.chart.context::from);
        conversions.requireSymmetry(values, true);
        return DirectChoice.byMethod(route, conversions, conversions.ofParameters(values));
    }
}
