package org.wendroff.app.command;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wendroff.Solver;
import org.wendroff.app.console.ExitCode;
import org.wendroff.io.ProblemText;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.read.Inputs;
import org.wendroff.io.read.MatrixFile;
import org.wendroff.io.read.Measure;
import org.wendroff.io.read.ValueList;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.Report;
import org.wendroff.io.write.Status;
import org.wendroff.port.Backend;
import org.wendroff.problem.Model;
import org.wendroff.result.Spectra;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "spectra",
        description = "Computes a matrix's spectra, as the problem file that solves back to it.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  wendroff spectra J.mtx --order 2 --precision 50 | wendroff solve -",
            "  wendroff spectra chain.csv --order 3 --unit hz --format text"
        })
final class SpectraCommand implements Task {
    private final Workspace workspace;

    @Parameters(
            paramLabel = "MATRIX",
            description = "A matrix or a chain: CSV, a JSON result, Matrix Market, .npy, or - for standard input.")
    String file = "";

    @Option(
            names = "--order",
            split = ",",
            hideParamSyntax = true,
            paramLabel = "M",
            description = "The order of a leading block. Repeat it for several blocks.")
    List<Integer> orders = new ArrayList<>();

    @Option(
            names = "--boundary",
            paramLabel = "ANGLE",
            description = "On the circle, b_m for all blocks, or for each in turn (default: the file's, or else 1).")
    List<String> boundaries = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description =
                    "The unit to write: eigenvalues, hz or rad/s; on the circle radians, degrees, turns or points.")
    @Nullable
    String unit;

    @Option(names = "--circle", description = "Insist that the file holds a CMV matrix.")
    boolean circle;

    @Option(names = "--chain", paramLabel = "KIND", description = "Insist that the file holds a fixed-free chain.")
    @Nullable
    String chain;

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "double (default), a number of digits, or NAME[:DIGITS] of a backend that rounds.")
    @Nullable
    String precision;

    @Mixin
    DecimalOption decimal = new DecimalOption();

    @Mixin
    OutputOptions output;

    @Mixin
    PlotOption plot;

    @Mixin
    SolverOptions solving;

    @Inject
    SpectraCommand(Workspace workspace, OutputOptions output, PlotOption plot, SolverOptions solving) {
        this.plot = plot;
        this.workspace = workspace;
        this.output = output;
        this.solving = solving;
    }

    @Override
    public ExitCode run() throws IOException {
        Inputs inputs = workspace.inputs(decimal.mark());
        MatrixFile matrix = inputs.matrix(file);
        boolean cmv = matrix.model() instanceof Model.Cmv;
        Measure measure = unit == null ? Measure.usual(cmv) : Measure.parse(unit, "--unit");
        requireFitting(matrix.model(), measure);
        Solver<?> solver = solving.solver(Optional.ofNullable(precision));
        Backend<?> backend = solver.backend();
        List<Complex<Rational>> closing = cmv ? boundaries(matrix, measure, inputs, backend) : List.of();
        Destination destination = output.open(Output.SPECTRA);
        Optional<Destination.File> picture = plot.open();

        Report report;
        try {
            Spectra<?> spectra = solver.spectra(matrix.model(), orders, measure.unit(), closing);
            report = measure.points()
                    ? Report.ofSpectra(spectra, backend, new CirclePoints(backend)::literal)
                    : Report.ofSpectra(spectra, backend);
            if (picture.isPresent()) {
                plot.draw(picture.get(), Plot.ofSpectra(spectra.problem()));
            }
        } catch (PrecisionException e) {
            report = Report.ofFailure(Status.UNDECIDED, null, String.valueOf(e.getMessage()));
        }
        return destination.deliver(report.withWarnings(inputs.notes()));
    }

    private void requireFitting(Model model, Measure measure) {
        boolean cmv = model instanceof Model.Cmv;
        if (measure.unit().isAngle() != cmv) {
            throw new InvalidInputException("the unit " + measure + " does not apply to " + file
                    + ", whose spectrum lies on the " + (cmv ? "circle" : "line"));
        }
        if (!cmv && (circle || !boundaries.isEmpty())) {
            throw new InvalidInputException(
                    (circle ? "--circle" : "--boundary") + " needs a CMV matrix, but " + file + " holds none");
        }
        if (chain != null
                && !(chain.equalsIgnoreCase(ProblemText.FIXED_FREE) && model instanceof Model.MassesAndSprings)) {
            throw new InvalidInputException(
                    "--chain takes " + ProblemText.FIXED_FREE + ", and a file of masses and springs");
        }
    }

    /** One b_m for each order. */
    private List<Complex<Rational>> boundaries(MatrixFile matrix, Measure measure, Inputs inputs, Backend<?> backend) {
        if (boundaries.isEmpty()) {
            return orders.stream().map(matrix::boundary).toList();
        }
        var points = new CirclePoints(backend);
        List<Complex<Rational>> given = new ArrayList<>();
        for (String argument : boundaries) {
            ValueList values = inputs.values("boundary", argument);
            Measure meant = values.hasPoint() ? Measure.POINTS : measure;
            meant.read(values).forEach(angle -> given.add(points.at(meant.unit().toEigenvalue(angle))));
        }
        if (given.size() != 1 && given.size() != orders.size()) {
            throw new InvalidInputException("--boundary has " + given.size() + " values for " + orders.size()
                    + " of --order; give one for all, or one for each");
        }
        return given.size() == 1 ? Collections.nCopies(orders.size(), given.get(0)) : given;
    }
}
