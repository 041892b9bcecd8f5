package org.wendroff.internal.route;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.blocks.ExactWeights;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.number.Lists;
import org.wendroff.problem.Member;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Several leading spectra in fractions, where weights that meet the conditions are a proof. */
final class ExactBlocks<T, M extends Recurrence<T>> extends SeveralBlocks<T, M> {

    private final ExactRoute<T> route;

    ExactBlocks(ExactRoute<T> route, MatrixFactory<T, M> matrices, InterlacedProblem interlaced) {
        super(route, matrices, interlaced);
        this.route = route;
    }

    @Override
    public Plans<T, M> search(Optional<Member.Sample> sample) {
        List<Rational> weights = new ExactWeights(feasibility).near(sample);
        return plan(
                sample.isPresent() ? new Member.Weights(spectra.inGivenOrder(weights)) : new Member.Default(), weights);
    }

    @Override
    public Plans<T, M> withWeights(Member.Weights given) {
        objection(given, route::conversions).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
        return plan(given, spectra.inNodeOrder(given.values(), "weights"));
    }

    private Plans<T, M> plan(Member member, List<? extends Real> weights) {
        return Plans.only(Plan.of(
                member,
                feasibility.dimension(),
                Plan.Assurance.EXISTS,
                () -> route.build(
                        matrices,
                        spectra,
                        conversions -> conversions.ofWeights(Lists.map(weights, conversions.chart.context::from)))));
    }
}
