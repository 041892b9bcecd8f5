package org.wendroff.internal.choice;

import java.util.List;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.member.Membership;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.route.Plans;
import org.wendroff.internal.route.Route;
import org.wendroff.problem.Member;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;

/** A weight for each node, which together must lie in the cone. */
record WeightsChoice(Member.Weights given) implements DirectChoice {

    @Override
    public <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        InterlacedSpectra spectra = task.spectra();
        if (spectra.isSymmetric() && given.values().stream().allMatch(weight -> weight.signum() > 0)) {
            Conversions<T> conversions = task.route().conversions(spectra);
            conversions.requireSymmetry(
                    Lists.map(spectra.<Real>inNodeOrder(given.values(), "weights"), conversions.chart.context::from),
                    false);
        }
        boolean needsExcuse = task.interlaced().hasTolerance()
                && Membership.objection(
                                task.route().conversions(spectra), spectra.inNodeOrder(given.values(), "weights"))
                        .isPresent();
        return spectra.hasSeveralBlocks() || needsExcuse
                ? task.severalBlocks().withWeights(given)
                : DirectChoice.super.choose(task);
    }

    @Override
    public <T> MemberForms<T> forms(Route<T> route, Conversions<T> conversions) {
        List<Real> weights = conversions.chart.spectra.inNodeOrder(given.values(), "weights");
        Membership.objection(conversions, weights).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
        return conversions.ofWeights(Lists.map(weights, conversions.chart.context::from));
    }
}
