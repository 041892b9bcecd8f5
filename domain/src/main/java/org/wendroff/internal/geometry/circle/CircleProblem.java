package org.wendroff.internal.geometry.circle;

import java.util.function.Function;
import org.wendroff.internal.route.Extension;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.solve.InverseProblem;
import org.wendroff.problem.Problem;
import org.wendroff.result.Analysis;
import org.wendroff.result.CircleSolution;
import org.wendroff.result.Outcome;

/**
 * A problem on the circle, on a route that holds its sines.
 *
 * @param <U> the type of that route's numbers
 * @param <T> that of the backend's, in which the results are shown
 */
public record CircleProblem<U, T>(Problem.Circle problem, Extension<U, T> extension) {
    public static <T> CircleProblem<?, T> of(Route<T> route, Problem.Circle problem) {
        return new CircleProblem<>(problem, route.withSines(problem));
    }

    public <S> Outcome<S> solve(Function<CircleSolution<T>, S> typed) {
        return inverse()
                .solve(problem, confirmed -> typed.apply(lowering().of(new CircleResult<>(problem, confirmed))));
    }

    public Outcome<Analysis<T>> analyze() {
        return inverse().analyze(problem, lowering()::of);
    }

    private InverseProblem<U, CmvRecurrence<U>> inverse() {
        return new InverseProblem<>(extension.route(), Circle.GEOMETRY.<U>matrices());
    }

    private Lowering<U, T> lowering() {
        return new Lowering<>(extension.lower());
    }
}
