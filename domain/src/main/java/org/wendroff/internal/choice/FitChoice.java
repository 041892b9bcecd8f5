package org.wendroff.internal.choice;

import java.util.Optional;
import org.wendroff.internal.fit.Fitting;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.Plans;
import org.wendroff.internal.route.Route;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.value.Rational;

/** The member nearest to a reference, or without one the most uniform. A result records it by its parameters. */
record FitChoice(Optional<Model> reference) implements Choice {
    private static final Rational ACCURACY = Rational.of(1, 1_000_000);

    @Override
    public void validate(Problem problem, Geometry geometry) {
        reference.ifPresent(model -> {
            geometry.requireReference(model);
            if (model.order() != problem.spectrum().size()) {
                throw Problems.wrongOrder(problem, model.order());
            }
        });
    }

    @Override
    public <T, M extends Recurrence<T>> Plans<T, M> choose(Task<T, M> task) {
        Route<T> route = task.route();
        route.options.limits().requireFit(task.spectra().n());
        var fitting = new Fitting(task.spectra(), reference, route.parallelism);
        fitting.requireComparable();
        Fitting.Optimum optimum = route.fit(fitting, task.spectra());
        return Plans.only(task.planNear(optimum.member(), ACCURACY)
                .reporting(matrix -> fitting.report(optimum, matrix, route.ofResults())));
    }
}
