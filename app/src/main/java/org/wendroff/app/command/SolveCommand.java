package org.wendroff.app.command;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.wendroff.Solver;
import org.wendroff.app.console.ExitCode;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.Section;
import org.wendroff.result.Outcome;
import org.wendroff.result.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "solve",
        description = "Builds one matrix with the given spectra, and checks it.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  wendroff solve --spectrum 1,2,3,4 --leading 3/2,7/2 --precision exact",
            "  wendroff solve --circle --spectrum pi/2,4pi/3,5pi/3 --leading 0,pi",
            "  wendroff solve --spectrum modes.csv:all --leading modes.csv:held -o J.mtx"
        })
final class SolveCommand implements Task {
    private final Workspace workspace;

    @Mixin
    ProblemOptions problem = new ProblemOptions();

    @Mixin
    MemberOptions member = new MemberOptions();

    @Mixin
    ShowOption show = new ShowOption();

    @Mixin
    OutputOptions output;

    @Mixin
    PlotOption plot;

    @Mixin
    SolverOptions solving;

    @Inject
    SolveCommand(Workspace workspace, OutputOptions output, PlotOption plot, SolverOptions solving) {
        this.workspace = workspace;
        this.output = output;
        this.plot = plot;
        this.solving = solving;
    }

    @Override
    public ExitCode run() throws IOException {
        Request request = problem.read(workspace, member::applyTo);
        Set<Section> sections = show.sections(request.problem().spectrum().size());
        Solver<?> solver = solving.solver(request.text());
        Destination destination = output.open(Output.SOLUTION);
        Optional<Destination.File> picture = plot.open();

        Outcome<? extends Solution<?>> outcome = solver.solve(request.problem());
        ExitCode code = destination.deliver(request.solution(outcome, sections, solver.backend()));
        if (picture.isPresent()) {
            plot.draw(picture.get(), Plot.ofSolution(request.problem(), outcome, solving.usualBackend()));
        }
        return code;
    }
}
