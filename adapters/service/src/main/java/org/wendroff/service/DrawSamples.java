package org.wendroff.service;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.wendroff.Solver;
import org.wendroff.io.Option;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.plot.Spread;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.Section;
import org.wendroff.io.write.Status;
import org.wendroff.port.Progress;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;

/** Builds random members of the family. */
public record DrawSamples(Solvers solvers) implements UseCase {
    private static final Option COUNT = Option.of("count", "N", "The number of members (default: 1).");
    private static final Option SEED = Option.of("seed", "S", "The same seed gives the same members (default: 0).");

    @Override
    public Usage usage() {
        return Usage.of(
                        "sample",
                        "Builds random members of the family.",
                        Output.SAMPLES,
                        "wendroff sample --spectrum 1,2,3,4 --leading 3/2,7/2 --count 5 --seed 7")
                .with(SharedOptions.FAMILY)
                .with(COUNT, SEED, SharedOptions.SHOW, SharedOptions.PLOT)
                .with(SharedOptions.SOLVER);
    }

    @Override
    public Work prepare(Request request) {
        long count = request.integer(COUNT, 1, 1);
        long seed = request.integer(SEED, Long.MIN_VALUE, 0);
        Question question = Question.ofFamily(request);
        Problem problem = question.problem();
        Set<Section> sections = request.sections(problem.spectrum().size());
        Solver<?> solver =
                solvers.of(request, question.text()).withProgress(count == 1 ? request.progress() : Progress.NONE);
        LongFunction<Outcome<? extends Solution<?>>> draw =
                index -> solver.solve(problem.withMember(new Member.Sample(seed, index)));
        return recipient -> {
            Outcome<? extends Solution<?>> first = draw.apply(0);
            Report opening = question.solution(first, sections, solver.backend());
            if (opening.status() != Status.SOLVED) {
                recipient.accept(opening);
                return question.plot(request, first, found -> Plot.ofSolution(problem, found, solvers.rounding()));
            }
            var spread = new Spread();
            LongFunction<Report> members = index -> {
                Outcome<? extends Solution<?>> outcome = index == 0 ? first : draw.apply(index);
                Report report = index == 0 ? opening : question.solution(outcome, sections, solver.backend());
                if (report.status() == Status.SOLVED && request.has(SharedOptions.PLOT)) {
                    spread.add(outcome.orElseThrow());
                }
                request.progress().advanced("sample", index + 1, count);
                return report;
            };
            recipient.acceptAll(new Series(question.text(), count, members, List.of(), Optional.empty()));
            return request.plot(spread::plot);
        };
    }
}
