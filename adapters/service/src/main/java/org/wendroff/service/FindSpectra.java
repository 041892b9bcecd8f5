package org.wendroff.service;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wendroff.Solver;
import org.wendroff.io.Option;
import org.wendroff.io.ProblemText;
import org.wendroff.io.Receipt;
import org.wendroff.io.Setting;
import org.wendroff.io.plot.Plot;
import org.wendroff.io.read.KeptDigits;
import org.wendroff.io.read.MatrixFile;
import org.wendroff.io.read.MatrixHints;
import org.wendroff.io.read.NamedUnit;
import org.wendroff.io.read.ValueList;
import org.wendroff.io.write.Output;
import org.wendroff.io.write.Report;
import org.wendroff.port.Backend;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Model;
import org.wendroff.result.Spectra;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;

/** Computes the spectra of a given matrix, as the problem that solves back to it. */
public record FindSpectra(Solvers solvers) implements UseCase {
    private static final Option MATRIX = Option.operand(
            "matrix",
            Option.Arity.ONE,
            "A matrix or a chain: CSV, a JSON result, Matrix Market, .npy, or - for standard input.");
    private static final Option ORDER =
            Option.repeated("order", "M", "The order of a leading block. Repeat it for several blocks.");
    private static final Option BOUNDARY = Option.repeated(
            "boundary",
            "ANGLE",
            "On the circle, b_m for all blocks, or for each in turn (default: the file's, or else 1).");
    private static final Option UNIT = Setting.UNIT
            .option()
            .withHelp("The unit to write: eigenvalues, hz or rad/s; on the circle radians, degrees, turns or points.");
    private static final Option CIRCLE =
            Setting.GEOMETRY.option().withHelp("The file holds a CMV matrix, though its entries be real.");
    private static final Option CHAIN = Setting.CHAIN
            .option()
            .withHelp("The file holds a chain with these ends: fixed-free, free-fixed, free-free or fixed-fixed.");
    private static final Option LSF = Option.toggle(
            Setting.LSF.key(), "Write the line spectral frequencies of real coefficients, in place of spectra.");
    private static final Option PRECISION = Setting.PRECISION
            .option()
            .withHelp(
                    "double (default), a number of digits, NAME[:DIGITS] of any backend, or exact where the eigenvalues are.");

    @Override
    public Usage usage() {
        return Usage.of(
                        "spectra",
                        "Computes a matrix's spectra, as the problem file that solves back to it.",
                        Output.SPECTRA,
                        "wendroff spectra J.mtx --order 2 --precision 50 | wendroff solve -",
                        "wendroff spectra chain.csv --order 3 --unit hz --format text")
                .with(
                        MATRIX,
                        ORDER,
                        BOUNDARY,
                        UNIT,
                        CIRCLE,
                        CHAIN,
                        LSF,
                        PRECISION,
                        SharedOptions.DECIMAL,
                        SharedOptions.PLOT)
                .with(SharedOptions.SOLVER);
    }

    @Override
    public Work prepare(Request request) {
        List<Integer> orders = request.integers(ORDER);
        String file = request.argument(MATRIX).orElseThrow(() -> new InvalidInputException("no matrix is given"));
        boolean isOnCircle = Stream.of(CIRCLE, LSF).anyMatch(request::has);
        Optional<Ends> ends = request.argument(CHAIN).map(FindSpectra::ends);
        MatrixFile matrix = request.inputs()
                .matrix(file, new MatrixHints(isOnCircle, ends, KeptDigits.forPrecision(request.argument(PRECISION))));
        NamedUnit unit = unit(request, file, matrix.model());
        Solver<?> solver = solvers.of(request);
        Backend<?> backend = solver.backend();
        Solver<?> finder = unit.points() ? solvers.of(request, CirclePoints.finer(backend)) : solver;
        List<Complex<Rational>> closing =
                unit.base().isAngle() ? boundaries(request, orders, matrix, unit, finder.backend()) : List.of();
        List<String> notes = request.inputs().notes();
        List<Receipt> receipts = request.inputs().receipts();
        return recipient -> {
            Spectra<?> spectra;
            try {
                spectra = request.has(LSF)
                        ? finder.lineSpectralFrequencies((Model.Cmv) matrix.model(), unit.base())
                        : finder.spectra(matrix.model(), orders, unit.base(), closing);
            } catch (PrecisionException e) {
                recipient.accept(Failure.of(e)
                        .report(Optional.empty())
                        .withWarnings(notes)
                        .withReceipts(receipts));
                return Optional.empty();
            }
            ProblemText text = unit.points()
                    ? ProblemText.of(spectra.problem(), new CirclePoints(finder.backend())::literal)
                            .with(Setting.UNIT, ProblemText.POINTS)
                    : ProblemText.of(spectra.problem(), Real::toLiteral);
            recipient.accept(Report.ofSpectra(text, backend)
                    .withWarnings(Wording.warnings(spectra))
                    .withWarnings(notes)
                    .withReceipts(receipts));
            return request.plot(() -> Plot.ofSpectra(spectra.problem()));
        };
    }

    /** The unit to write, if the options suit the model. */
    private static NamedUnit unit(Request request, String file, Model model) {
        boolean cmv = model instanceof Model.Cmv;
        NamedUnit unit = request.argument(UNIT)
                .map(name -> NamedUnit.parse(name, UNIT.flag()))
                .orElse(NamedUnit.usual(cmv));
        if (unit.base().isAngle() != cmv) {
            throw new InvalidInputException("the unit " + unit + " does not apply to " + file
                    + ", whose spectrum lies on the " + (cmv ? "circle" : "line"));
        }
        for (Option option : cmv ? List.<Option>of() : List.of(CIRCLE, BOUNDARY, LSF)) {
            if (request.has(option)) {
                throw new InvalidInputException(option.flag() + " needs a CMV matrix, but " + file + " holds none");
            }
        }
        if (request.has(CHAIN) && model.asChain().isEmpty()) {
            throw new InvalidInputException("--chain needs a file of masses and springs, which " + file + " is not");
        }
        if (request.has(LSF) && (request.has(ORDER) || request.has(BOUNDARY) || unit.points())) {
            throw new InvalidInputException(
                    "--lsf writes angles of the whole predictor, and takes no --order, no --boundary and no points");
        }
        return unit;
    }

    private static Ends ends(String word) {
        String name = word.strip().toLowerCase(Locale.ROOT);
        if (!Setting.CHAIN.choices().contains(name)) {
            throw new InvalidInputException(
                    "--chain takes one of " + String.join(", ", Setting.CHAIN.choices()) + ", not '" + word + "'");
        }
        return Setting.ends(name);
    }

    /** One b_m for each order. */
    private static List<Complex<Rational>> boundaries(
            Request request, List<Integer> orders, MatrixFile matrix, NamedUnit unit, Backend<?> backend) {
        if (!request.has(BOUNDARY)) {
            return orders.stream().map(matrix::boundary).toList();
        }
        var points = new CirclePoints(backend);
        List<Complex<Rational>> given = new ArrayList<>();
        for (String argument : request.arguments(BOUNDARY)) {
            ValueList values = request.inputs().values(BOUNDARY.key(), argument);
            NamedUnit meant = values.hasPoint() ? NamedUnit.POINTS : unit;
            meant.read(values).forEach(angle -> given.add(points.at(meant.base().toEigenvalue(angle))));
        }
        if (given.size() != 1 && given.size() != orders.size()) {
            throw new InvalidInputException("--boundary has " + given.size() + " values for " + orders.size()
                    + " of --order; give one for all, or one for each");
        }
        return given.size() == 1 ? Collections.nCopies(orders.size(), given.get(0)) : given;
    }
}
