package org.wendroff.app.command;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Optional;
import org.wendroff.Solver;
import org.wendroff.app.console.ExitCode;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.write.Output;
import org.wendroff.result.Analysis;
import org.wendroff.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "analyze",
        description = "Says whether a solution exists, and describes the family or the obstruction.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  wendroff analyze --spectrum 1,2,3,4 --leading 3/2,7/2",
            "  wendroff analyze --spectrum 0,2,4,6 --leading 1,3,5 --leading 5/2"
        })
final class AnalyzeCommand implements Task {
    private final Workspace workspace;

    @Mixin
    ProblemOptions problem = new ProblemOptions();

    @Mixin
    OutputOptions output;

    @Mixin
    PlotOption plot;

    @Mixin
    SolverOptions solving;

    @Inject
    AnalyzeCommand(Workspace workspace, OutputOptions output, PlotOption plot, SolverOptions solving) {
        this.workspace = workspace;
        this.output = output;
        this.plot = plot;
        this.solving = solving;
    }

    @Override
    public ExitCode run() throws IOException {
        Request request = problem.read(workspace, (keys, inputs) -> keys.clearMember());
        Solver<?> solver = solving.solver(request.text());
        Destination destination = output.open(Output.ANALYSIS);
        Optional<Destination.File> picture = plot.open();

        Outcome<? extends Analysis<?>> outcome = solver.analyze(request.problem());
        ExitCode code = destination.deliver(request.analysis(outcome, solver.backend()));
        if (picture.isPresent()) {
            plot.draw(picture.get(), Plot.ofAnalysis(request.problem(), outcome));
        }
        return code;
    }
}
