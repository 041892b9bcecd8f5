package org.wendroff.app.command;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.wendroff.Solver;
import org.wendroff.app.console.ExitCode;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.plot.Spread;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.Section;
import org.wendroff.io.write.Status;
import org.wendroff.port.Progress;
import org.wendroff.problem.Member;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import org.wendroff.value.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sample",
        description = "Builds random members of the family.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {"%nExample:", "  wendroff sample --spectrum 1,2,3,4 --leading 3/2,7/2 --count 5 --seed 7"})
final class SampleCommand implements Task {
    private final Workspace workspace;
    private final Progress progress;
    private ExitCode code = ExitCode.DONE;

    @Mixin
    ProblemOptions problem = new ProblemOptions();

    @Option(names = "--count", paramLabel = "N", description = "The number of members (default: 1).")
    long count = 1;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same members (default: 0).")
    long seed;

    @Mixin
    ShowOption show = new ShowOption();

    @Mixin
    OutputOptions output;

    @Mixin
    PlotOption plot;

    @Mixin
    SolverOptions solving;

    @Inject
    SampleCommand(
            Workspace workspace, Progress progress, OutputOptions output, PlotOption plot, SolverOptions solving) {
        this.workspace = workspace;
        this.progress = progress;
        this.output = output;
        this.plot = plot;
        this.solving = solving;
    }

    @Override
    public ExitCode run() throws IOException {
        if (count < 1) {
            throw new InvalidInputException("--count must be at least 1, not " + count);
        }
        Request request = problem.read(workspace, (keys, inputs) -> keys.clearMember());
        Set<Section> sections = show.sections(request.problem().spectrum().size());
        Solver<?> solver = solving.solver(request.text()).withProgress(count == 1 ? progress : Progress.NONE);
        Destination destination = output.open(Output.SAMPLES);
        Optional<Destination.File> picture = plot.open();

        Outcome<? extends Solution<?>> first = draw(solver, request, 0);
        Report opening = request.solution(first, sections, solver.backend());
        if (opening.status() != Status.SOLVED) {
            destination.deliverInstead(opening);
            if (picture.isPresent()) {
                plot.draw(picture.get(), Plot.ofSolution(request.problem(), first, solving.usualBackend()));
            }
            return ExitCode.of(opening.status());
        }
        var spread = new Spread();
        destination.write(out -> {
            for (long index = 0; index < count && code == ExitCode.DONE; index++) {
                Outcome<? extends Solution<?>> outcome = index == 0 ? first : draw(solver, request, index);
                Report report = index == 0 ? opening : request.solution(outcome, sections, solver.backend());
                code = ExitCode.of(report.status());
                if (code == ExitCode.DONE && picture.isPresent()) {
                    spread.add(outcome.orElseThrow());
                }
                destination.writeItem(report, index, out);
                progress.advanced("sample", index + 1, count);
            }
        });
        if (picture.isPresent()) {
            plot.draw(picture.get(), spread.plot());
        }
        return code;
    }

    private Outcome<? extends Solution<?>> draw(Solver<?> solver, Request request, long index) {
        return solver.solve(request.problem().withMember(new Member.Sample(seed, index)));
    }
}
