package org.wendroff.internal.structure;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Interlacer;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.interlace.Unsolvable;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.RationalField;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.tolerance.OrderRepair;
import org.wendroff.internal.tolerance.ToleranceMetric;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.spectrum.Cone;
import org.wendroff.spectrum.Obstruction;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** Two spectra of equal order. There is a matrix if they alternate, and it is a head with no row after it. */
record ModifiedSteps(Steps inner) implements DeterminingSteps {
    private static Spectrum modified(Problem problem) {
        return Problems.modified(problem).orElseThrow();
    }

    @Override
    public InterlacedProblem interlace(Problem problem, Interlacer interlacer) {
        Optional<Obstruction> fault = obstruction(problem.spectrum(), modified(problem));
        boolean mayMove = problem.tolerance().kind() != Tolerance.Kind.NONE;
        if (fault.isEmpty()) {
            var spectra = new InterlacedSpectra(problem, interlacer.geometry());
            if (!mayMove || interlacer.resolution().tellsApart(spectra)) {
                return InterlacedProblem.of(problem, spectra);
            }
        }
        ToleranceMetric metric = interlacer.geometry().metric(problem);
        Optional<Problem> moved = mayMove ? repair(problem, metric) : Optional.empty();
        if (moved.isEmpty() && fault.isPresent()) {
            throw mayMove && repair(problem, metric.withoutOvertaking(problem)).isPresent()
                    ? Leeway.noneFound()
                    : Unsolvable.of(problem, fault.get());
        }
        return InterlacedProblem.of(problem, new InterlacedSpectra(moved.orElse(problem), interlacer.geometry()));
    }

    private static Optional<Problem> repair(Problem problem, ToleranceMetric metric) {
        return OrderRepair.alternating(metric, problem.spectrum(), modified(problem)).stream()
                .flatMap(repair -> repair.repair().stream())
                .map(values -> Problems.withValues(problem, values))
                .filter(moved -> obstruction(moved.spectrum(), modified(moved)).isEmpty())
                .findFirst();
    }

    @Override
    public Rational longestWay(Problem problem, Interlacer interlacer) {
        return OrderRepair.alternating(interlacer.geometry().metric(problem), problem.spectrum(), modified(problem))
                .get(0)
                .longestWay();
    }

    /** Two lists of one length alternate if each value of either lies below the next of the other. */
    private static Optional<Obstruction> obstruction(Spectrum x, Spectrum y) {
        boolean xIsFirst = x.points().get(0).compareTo(y.points().get(0)) < 0;
        List<Spectrum> both = xIsFirst ? List.of(x, y) : List.of(y, x);
        return Cone.obstruction(x)
                .or(() -> IntStream.range(1, 2 * x.size())
                        .mapToObj(i -> {
                            Spectrum own = both.get(i % 2);
                            Spectrum other = both.get(1 - i % 2);
                            int order = own.points()
                                    .get(i / 2)
                                    .compareTo(other.points().get((i - 1) / 2));
                            return order > 0
                                    ? Optional.<Obstruction>empty()
                                    : Optional.of(
                                            order == 0
                                                    ? inBoth(own, i / 2)
                                                    : adjacent(own, i / 2, (i % 2 == 0) == xIsFirst));
                        })
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    private static Obstruction inBoth(Spectrum spectrum, int index) {
        List<Real> point = List.of(spectrum.points().get(index));
        return new Obstruction(
                spectrum.label(index) + " is in both spectra, but a change of the last entry moves every eigenvalue",
                point,
                point);
    }

    private static Obstruction adjacent(Spectrum spectrum, int index, boolean isOriginal) {
        List<Real> pair = spectrum.points().subList(index - 1, index + 1);
        return new Obstruction(
                "the two spectra must alternate, but no %s lies between the %s %s and %s"
                        .formatted(
                                isOriginal ? "modified eigenvalue" : "eigenvalue",
                                isOriginal ? "eigenvalues" : "modified eigenvalues",
                                spectrum.label(index - 1),
                                spectrum.label(index)),
                isOriginal ? pair : List.of(),
                isOriginal ? List.of() : pair);
    }

    @Override
    public <T> List<Scaled<T>> weights(Chart<T> chart) {
        return chart.mirroredWeights(
                chart.seenFromTheEnd(chart.nodes(), chart.modified()).masses());
    }

    @Override
    public <T, M extends Recurrence<T>> M matrix(MatrixFactory<T, M> matrices, RoundedBuilder<T, M> builder) {
        Chart<T> chart = builder.chart();
        return matrices.mirrored(
                builder.context(), builder.sweep(chart.seenFromTheEnd(chart.nodes(), chart.modified())));
    }

    /** The bound of the modified matrix comes first, on the scale of the other. */
    @Override
    public <T, M extends Recurrence<T>> CheckResult check(Finished<T, M> finished) {
        Task<T, M> task = finished.task();
        Spectrum modified = modified(task.spectra().problem);
        var alone = new InterlacedSpectra(Problem.of(modified, List.of()), task.spectra().geometry);
        BigDecimal bound = task.route()
                .check(task.matrices(), alone, finished.closedFor(modified), finished.slack())
                .bound();
        NumericContext<T> context = finished.context();
        Rational ratio = context.wide.approximate(
                context.wide.divide(alone.scale(context), task.spectra().scale(context)), 64);
        return new CheckResult(Lists.concat(
                List.of(RationalField.roundedUp(Rational.of(bound).multiply(ratio), 2)),
                inner.check(finished).bounds()));
    }
}
