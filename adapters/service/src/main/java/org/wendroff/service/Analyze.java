package org.wendroff.service;

import org.wendroff.Solver;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.write.Output;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;

/** Decides whether a solution exists. */
public record Analyze(Solvers solvers) implements UseCase {
    @Override
    public Usage usage() {
        return Usage.of(
                        "analyze",
                        "Says whether a solution exists, and describes the family or the obstruction.",
                        Output.ANALYSIS,
                        "wendroff analyze --spectrum 1,2,3,4 --leading 3/2,7/2",
                        "wendroff analyze --spectrum 0,2,4,6 --leading 1,3,5 --leading 5/2")
                .with(SharedOptions.FAMILY)
                .with(SharedOptions.PLOT)
                .with(SharedOptions.SOLVER);
    }

    @Override
    public Work prepare(Request request) {
        Question question = Question.ofFamily(request);
        Solver<?> solver = solvers.of(request, question.text());
        return recipient -> {
            Outcome<? extends Analysis<?>> outcome = solver.analyze(question.problem());
            recipient.accept(question.analysis(outcome, solver.backend()));
            return question.plot(request, outcome, found -> Plot.ofAnalysis(question.problem(), found));
        };
    }
}
