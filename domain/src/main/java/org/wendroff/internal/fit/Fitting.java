package org.wendroff.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.CircleChart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.Models;
import org.wendroff.internal.matrix.Split;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Problem;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;

/** One fit: it checks the reference, searches in the cheapest arithmetic that can, and reports on the final matrix. */
public final class Fitting {
    private static final int LARGEST_ORDER = 1000;

    /** Rounding points that have more digits in common than this moves the optimum, so a finer search must finish. */
    private static final int HARMLESS_DIGITS = 6;

    /** A coupling this much smaller than that of the family's centre has all but vanished. */
    private static final double VANISHING = 1e-6;

    private final InterlacedSpectra layout;
    private final NumericContext<BigFloat> fine;
    private final Optional<Model> reference;
    private final boolean chain;
    private final Model guide;
    private final Found found;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array never changes.
    private record Found(Member.Parameters member, double[] theta, double start, boolean converged) {}

    public Fitting(
            Problem posed, InterlacedSpectra layout, NumericContext<?> context, Optional<NumericContext<?>> faster) {
        this.layout = layout;
        this.fine = context.auxiliary(24 + layout.sharedDigits());
        this.reference =
                posed.member() instanceof Member.Nearest nearest ? Optional.of(nearest.reference()) : Optional.empty();
        this.chain = posed instanceof Problem.Line line && line.totalMass().isPresent();
        require(context);
        this.guide = reference.orElseGet(this::uniform);
        if (context.rounds() && !context.confirmsDigits() && faster.isEmpty()) {
            this.found = search(context);
        } else {
            Optional<Found> rough =
                    faster.filter(searcher -> Chart.resolves(layout, searcher)).map(this::search);
            this.found = rough.isEmpty()
                    ? search(fine)
                    : layout.sharedDigits() > HARMLESS_DIGITS ? finish(rough.get()) : rough.get();
        }
    }

    private void require(NumericContext<?> context) {
        if (context.isLimited() && layout.n() > LARGEST_ORDER) {
            throw new InvalidInputException(
                    "a fit takes O(n^3) time a step, and order %d passes the limit of %d; --no-limits lifts it"
                            .formatted(layout.n(), LARGEST_ORDER));
        }
        reference.ifPresent(model -> {
            try {
                Features.of(Chart.of(layout, fine), chain).halves(Models.coefficients(fine, model));
            } catch (PrecisionException e) {
                throw new InvalidInputException("the reference is not positive definite, so it is no chain");
            }
        });
    }

    /** A uniform model on the spectrum's scale: the eigenvalues of a constant matrix span four times its coupling. */
    private Model uniform() {
        int n = layout.n();
        if (layout.circle) {
            Complex<BigFloat> boundary = ((CircleChart<BigFloat>) Chart.of(layout, fine))
                    .boundary(Chart.of(layout, fine).nodes());
            return Model.Cmv.of(
                    Collections.nCopies(n - 1, new Complex<>(Rational.ZERO, Rational.ZERO)),
                    boundary.map(fine.field::toRational));
        }
        Rational low = layout.nodes.get(0).approximate(64);
        Rational high = Lists.last(layout.nodes).approximate(64);
        return chain
                ? new Model.MassesAndSprings(
                        Collections.nCopies(n, Rational.ONE), Collections.nCopies(n, high.scale(-2)))
                : Model.Jacobi.symmetric(
                        Collections.nCopies(n, low.add(high).scale(-1)),
                        Collections.nCopies(n - 1, high.subtract(low).scale(-2)));
    }

    private <S> Found search(NumericContext<S> context) {
        Chart<S> chart = Chart.of(layout, context.quietly());
        var descent = new Descent<>(new Objective<>(chart, reference, chain));
        Restarts.Best<S> best =
                new Restarts<>(descent, chart, guide).search(context.parallelism.stage("fit", Restarts.starts()));
        return found(chart, best.end(), best.start());
    }

    private Found finish(Found rough) {
        Chart<BigFloat> chart = Chart.of(layout, fine);
        var descent = new Descent<>(new Objective<>(chart, reference, chain));
        return descent.visit(rough.theta())
                .map(visit -> found(chart, descent.descend(visit), rough.start()))
                .orElse(rough);
    }

    private <S> Found found(Chart<S> chart, Descent.Visit<S> end, double start) {
        return new Found(
                new Conversions<>(chart).member(new Box<>(chart).coordinates(end.theta())),
                end.theta(),
                start,
                end.converged());
    }

    /** The parameters that the search came to. */
    public Member member() {
        return found.member();
    }

    /** The distance is measured afresh, on the matrix that is handed out. */
    public FitResult report(Coefficients<Rational> matrix) {
        Chart<BigFloat> chart = Chart.of(layout, fine.quietly());
        var objective = new Objective<>(chart, reference, chain);
        double[] residuals = objective.residuals(matrix.map(fine.wide::from));
        List<String> warnings = new ArrayList<>();
        chainWarning(residuals).ifPresent(warnings::add);
        List<Rational> couplings = matrix.couplings();
        List<Rational> usual = Lists.map(
                Split.build(chart, MemberForms.ofCoordinates(chart, new Box<>(chart).centre()))
                        .whole()
                        .couplings(),
                fine.wide::toRational);
        IntStream.range(0, couplings.size())
                .filter(k -> couplings.get(k).divide(usual.get(k)).doubleValue() < VANISHING)
                .findFirst()
                .ifPresent(k -> warnings.add(
                        "the best member lies on the family's edge, where the matrix falls apart between rows %d and %d; this is a valid one near it"
                                .formatted(k + 1, k + 2)));
        if (!found.converged()) {
            warnings.add("the fit stopped at its limit of steps, so a nearer member may lie close by");
        }
        return new FitResult(
                objective.distance(found.start()),
                objective.distance(Objective.length(residuals)),
                found.converged(),
                List.copyOf(warnings));
    }

    /** A chain's residuals are log ratios. Large ones more often mean a slip in the data than a poor model. */
    private Optional<String> chainWarning(double[] residuals) {
        if (!chain) {
            return reference
                    .filter(Model.MassesAndSprings.class::isInstance)
                    .map(
                            model ->
                                    "the reference is a chain, but the distance is that of its matrix; --chain fixed-free fits the masses and springs");
        }
        double factor = Math.exp(Arrays.stream(residuals).map(Math::abs).max().orElseThrow());
        return reference
                .filter(model -> factor > 2)
                .map(model -> String.format(
                        Locale.ROOT,
                        "the fit changes a mass or a spring by a factor of %.3g; check the unit, and that no mode is missing",
                        factor));
    }
}
