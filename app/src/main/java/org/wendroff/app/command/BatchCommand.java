package org.wendroff.app.command;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.wendroff.Solver;
import org.wendroff.app.console.ExitCode;
import org.wendroff.app.console.Failure;
import org.wendroff.io.read.DecimalMark;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.read.JsonLines;
import org.wendroff.io.read.ProblemKeys;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.io.write.Section;
import org.wendroff.io.write.Status;
import org.wendroff.port.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "batch",
        description = {
            "Solves a JSON Lines file of problems in parallel, one result a line.",
            "Results keep the input's order. A bad line gets the status error, and stops nothing."
        },
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {"%nExample:", "  wendroff batch problems.jsonl --tolerance auto --output results.jsonl"})
final class BatchCommand implements Task {
    private final Workspace workspace;
    private final Progress progress;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "One JSON problem a line (default: standard input). Options override each.")
    String file = "-";

    @Mixin
    SettingOptions settings = new SettingOptions();

    @Mixin
    ShowOption show = new ShowOption();

    @Mixin
    OutputOptions output;

    @Mixin
    SolverOptions solving;

    @Inject
    BatchCommand(Workspace workspace, Progress progress, OutputOptions output, SolverOptions solving) {
        this.workspace = workspace;
        this.progress = progress;
        this.output = output;
        this.solving = solving;
    }

    @Override
    public ExitCode run() throws IOException {
        // A bad option is the run's fault, and not each line's.
        settings.applyTo(new ProblemKeys());
        solving.solver(Optional.ofNullable(settings.precision));
        show.sections(1);
        try (JsonLines lines = workspace.inputs(DecimalMark.UNKNOWN).lines(file)) {
            Destination destination = output.open(Output.BATCH);
            destination.write(out -> InOrder.answer(
                    lines,
                    solving.threads(),
                    (line, index) -> answer(line, index, destination.writer()),
                    out,
                    done -> progress.advanced("batch", done, lines.estimatedCount())));
        }
        return ExitCode.DONE;
    }

    private String answer(JsonLines.Entry line, long index, ResultWriter writer) throws IOException {
        var keys = new ProblemKeys();
        try {
            return text(solve(line, keys), index, writer);
        } catch (Workspace.Overwrite | CancellationException fatal) {
            throw fatal;
        } catch (RuntimeException | VirtualMachineError thrown) {
            Failure failure = Failure.of(thrown);
            Status status = failure.code() == ExitCode.UNDECIDED ? Status.UNDECIDED : Status.ERROR;
            Report report = Report.ofFailure(status, null, failure.message()).withLine(line.number());
            return text(keys.id().map(report::withId).orElse(report), index, writer);
        }
    }

    private Report solve(JsonLines.Entry line, ProblemKeys keys) {
        Inputs inputs = workspace.inputs(DecimalMark.UNKNOWN);
        inputs.readProblem(file, line, keys);
        settings.applyTo(keys);
        Request request = Request.of(keys.pose(), inputs);
        Set<Section> sections = show.sections(request.problem().spectrum().size());
        Solver<?> solver = solving.solver(request.text()).withThreads(1).withProgress(Progress.NONE);
        return request.solution(solver.solve(request.problem()), sections, solver.backend());
    }

    private static String text(Report report, long index, ResultWriter writer) throws IOException {
        var out = new StringWriter();
        writer.writeItem(report, index, out);
        return out.toString();
    }
}
