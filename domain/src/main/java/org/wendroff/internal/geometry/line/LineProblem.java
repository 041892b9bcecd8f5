package org.wendroff.internal.geometry.line;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.route.Route;
import org.wendroff.internal.solve.InverseProblem;
import org.wendroff.internal.solve.MeasuredProblem;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Prior;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Structure;
import org.wendroff.result.Analysis;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Outcome;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Remedy;

/** A problem on the line, which is about the family of its values or about a model that they were measured on. */
public record LineProblem<T>(Route<T> route, Problem.Line problem) {
    private static final Diagnosis REPAIRED_FIRST = Diagnosis.of(
            "no search from the model met the values, so they were mended first, and this is the member nearest to the model; it is not the most probable one");

    public Outcome<Analysis<T>> analyze() {
        return inverse().analyze(problem, analysis -> analysis);
    }

    public <S> Outcome<S> solve(Function<LineSolution<T>, S> typed) {
        Function<List<Diagnosis>, Outcome<S>> inTheFamily = warnings ->
                inverse().solve(problem, confirmed -> typed.apply(LineResult.of(problem, confirmed.warning(warnings))));
        Optional<Prior> prior = prior();
        if (prior.isEmpty()) {
            return inTheFamily.apply(List.of());
        }
        Outcome<S> fitted = new MeasuredProblem<>(
                        route, Line.of(problem).<T>matrices(), problem, ofTheProblemsKind(prior.get()))
                .solve(confirmed -> typed.apply(LineResult.of(problem, confirmed.warning(mismatch(prior.get())))));
        boolean hasOtherWay = problem.member() instanceof Member.Nearest
                && problem.structures().isEmpty()
                && problem.leading().size() <= 1;
        return fitted instanceof Outcome.Undecided<S> && hasOtherWay
                ? Optional.of(inTheFamily.apply(List.of(REPAIRED_FIRST)))
                        .filter(Outcome.Solved.class::isInstance)
                        .orElse(fitted)
                : fitted;
    }

    private InverseProblem<T, JacobiRecurrence<T>> inverse() {
        return new InverseProblem<>(route.onLine(problem), Line.of(problem).<T>matrices());
    }

    /** The prior, if the values are measurements of a model. */
    private Optional<Prior> prior() {
        boolean areLowest = problem.structure(Structure.LowestModes.class).isPresent();
        boolean areMeasured = areLowest
                || (problem.structures().isEmpty()
                        && (!(problem.member() instanceof Member.Nearest)
                                || problem.tolerance().amount().signum() > 0));
        return areMeasured ? Problems.prior(problem) : Optional.empty();
    }

    /** The same prior, with a chain for a problem about a chain, and else a matrix. */
    private Prior ofTheProblemsKind(Prior prior) {
        Model model = prior.model();
        Line.of(problem).requireReference(model);
        return ChainParts.layout(problem)
                .map(layout -> model.asChain().isPresent()
                        ? prior
                        : prior.withModel(ChainParts.ofReference(route.finest(0), model, layout)))
                .orElseGet(() -> {
                    if (prior.fixed().isPresent() || !prior.bounds().isEmpty()) {
                        throw new InvalidInputException(
                                "only a chain has masses and springs to fix or to bound", new Remedy.AsChain());
                    }
                    return prior.withModel(JacobiRecurrence.entriesOf(model));
                });
    }

    private List<Diagnosis> mismatch(Prior prior) {
        return problem.chain().isEmpty() && prior.model().asChain().isPresent()
                ? List.of(EntryFeatures.NOT_AS_A_CHAIN)
                : List.of();
    }
}
