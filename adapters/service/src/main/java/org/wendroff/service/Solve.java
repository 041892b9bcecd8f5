package org.wendroff.service;

import java.util.Set;
import org.wendroff.Solver;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.Section;
import org.wendroff.problem.Problem;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;

/** Builds one member of the family. */
public record Solve(Solvers solvers) implements UseCase {
    @Override
    public Usage usage() {
        return Usage.of(
                        "solve",
                        "Builds one matrix with the given spectra, and checks it.",
                        Output.SOLUTION,
                        "wendroff solve --spectrum 1,2,3,4 --leading 3/2,7/2 --precision exact",
                        "wendroff solve --circle --spectrum pi/2,4pi/3,5pi/3 --leading 0,pi",
                        "wendroff solve --spectrum modes.csv:all --leading modes.csv:held -o J.mtx")
                .with(SharedOptions.PROBLEM)
                .with(SharedOptions.MEMBER)
                .with(SharedOptions.SHOW, SharedOptions.PLOT)
                .with(SharedOptions.SOLVER);
    }

    @Override
    public Work prepare(Request request) {
        Question question = Question.of(request);
        Problem problem = question.problem();
        Set<Section> sections = request.sections(problem.spectrum().size());
        Solver<?> solver = solvers.of(request, question.text());
        return recipient -> {
            Outcome<? extends Solution<?>> outcome = solver.solve(problem);
            recipient.accept(question.solution(outcome, sections, solver.backend()));
            return question.plot(request, outcome, found -> Plot.ofSolution(problem, found, solvers.rounding()));
        };
    }
}
