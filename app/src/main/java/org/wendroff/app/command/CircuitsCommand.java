package org.wendroff.app.command;

import jakarta.inject.Inject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Iterator;
import org.wendroff.Solver;
import org.wendroff.app.console.Console;
import org.wendroff.app.console.ExitCode;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.Report;
import org.wendroff.port.Backend;
import org.wendroff.port.Progress;
import org.wendroff.result.Analysis;
import org.wendroff.result.Family;
import org.wendroff.result.Outcome;
import org.wendroff.spectrum.Circuit;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "circuits",
        description = "Lists the extreme rays of the cone of weights, in the paper's order and scale.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {"%nExample:", "  wendroff circuits --spectrum 1,2,3,4 --leading 3/2,7/2 --precision exact"})
final class CircuitsCommand implements Task {
    private static final int EXACT_DIGITS = 30;

    private final Workspace workspace;
    private final Console console;
    private final Progress progress;

    @Mixin
    ProblemOptions problem = new ProblemOptions();

    @Option(names = "--limit", paramLabel = "N", description = "List at most N circuits (default: 100).")
    long limit = 100;

    @Mixin
    OutputOptions output;

    @Mixin
    SolverOptions solving;

    @Inject
    CircuitsCommand(
            Workspace workspace, Console console, Progress progress, OutputOptions output, SolverOptions solving) {
        this.workspace = workspace;
        this.console = console;
        this.progress = progress;
        this.output = output;
        this.solving = solving;
    }

    @Override
    public ExitCode run() throws IOException {
        if (limit < 0) {
            throw new InvalidInputException("--limit cannot be negative, as " + limit + " is");
        }
        Request request = problem.read(workspace, (keys, inputs) -> keys.clearMember());
        if (request.problem().leading().size() > 1) {
            throw new InvalidInputException(
                    "circuits describe the solutions for one leading spectrum, not for several");
        }
        Solver<?> solver = solving.solver(request.text()).withProgress(Progress.NONE);
        Destination destination = output.open(Output.CIRCUITS);

        Outcome<? extends Analysis<?>> outcome = solver.analyze(request.problem());
        if (!(outcome instanceof Outcome.Solved<?>)) {
            return destination.deliverInstead(request.analysis(outcome, solver.backend()));
        }
        request.notes().forEach(console::warn);
        outcome.orElseThrow().warnings().forEach(console::warn);
        try {
            list(outcome.orElseThrow().family().orElseThrow(), solver.backend(), destination);
            return ExitCode.DONE;
        } catch (PrecisionException e) {
            return destination.deliverInstead(request.undecided(e));
        }
    }

    private void list(Family<?> family, Backend<?> backend, Destination destination) throws IOException {
        BigInteger count = family.cone().circuitCount();
        long listed = count.min(BigInteger.valueOf(limit)).longValueExact();
        destination.write(out -> {
            Iterator<Circuit> circuits = family.cone().circuits().iterator();
            for (long index = 0; index < listed; index++) {
                Circuit circuit = circuits.next();
                destination.writeItem(Report.ofCircuit(circuit, family.weights(circuit), backend), index, out);
                progress.advanced("circuits", index + 1, listed);
            }
            out.flush();
            if (!count.equals(BigInteger.valueOf(listed))) {
                console.say("these are the first " + listed + " of " + spell(count) + " circuits; --limit lists more");
            }
        });
    }

    private static String spell(BigInteger count) {
        var decimal = new BigDecimal(count);
        return decimal.precision() <= EXACT_DIGITS
                ? count.toString()
                : "about " + decimal.round(new MathContext(3)).toString().replace("E+", "e");
    }
}
