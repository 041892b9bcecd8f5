package org.wendroff.internal.route;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.fit.Fitting;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Quadrature;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.precision.Precision;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Method;
import org.wendroff.problem.Problem;
import org.wendroff.result.Values;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** Work in floating point. It splits the matrix, confirms digits where it can, and checks by counting eigenvalues. */
public final class RoundedRoute<T> extends Route<T> {

    private static final int HARMLESS_LOSS = 3;

    public final Precision<T> precision;

    RoundedRoute(String backendName, Options options, Precision<T> precision) {
        super(backendName, options, precision.guarded(0).parallelism);
        this.precision = precision;
    }

    /** The domain's own arithmetic at so many digits, to try what a finer run would do. */
    public static RoundedRoute<BigFloat> auxiliary(int digits, Options options, Parallelism parallelism) {
        return new RoundedRoute<>(
                "auxiliary", options, new Precision.Fixed<>(RoundedContext.auxiliary(digits, parallelism)));
    }

    @Override
    public void validate(Problem problem, Geometry geometry) {
        // Any real number can be rounded.
    }

    @Override
    public int bits() {
        return Math.max(DOUBLE_BITS, precision.guarded(0).bits());
    }

    /** Digits that can be raised tell any points apart in the end. */
    @Override
    public boolean tellsApart(InterlacedSpectra spectra) {
        RoundedContext<T> context = precision.guarded(0);
        return context.confirmsDigits() || spectra.isResolvedBy(context);
    }

    @Override
    public Optional<Diagnosis> caution(InterlacedSpectra spectra) {
        RoundedContext<T> context = precision.guarded(0);
        int lost = context.confirmsDigits() ? 0 : spectra.geometry.digitsLostToGrading(spectra.problem.spectrum());
        return lost <= HARMLESS_LOSS
                ? Optional.empty()
                : Optional.of(context.shortfall(
                                "the angles crowd toward 0, so the smallest rho may have only %d correct digits"
                                        .formatted(Math.max(0, context.digits() - 1 - lost)),
                                0)
                        .diagnosis());
    }

    @Override
    public RoundedConversions<T> conversions(InterlacedSpectra spectra) {
        return RoundedConversions.of(spectra, precision.guardedFor(spectra::sharedDigits));
    }

    @Override
    public <R> Confirmation<T, R> confirmation(InterlacedSpectra spectra, Function<Chart<T>, R> computation) {
        return precision.confirmation(spectra::sharedDigits, context -> computation.apply(spectra.chart(context)));
    }

    @Override
    public <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> build(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, Function<Conversions<T>, MemberForms<T>> member) {
        return candidates(matrices, spectra, builder -> {
            MemberForms<T> forms = member.apply(new RoundedConversions<>(builder.chart(), builder.context()));
            M matrix = options.method() == Method.PAPER
                    ? builder.orthogonalise(forms.weights().get())
                    : forms.split(builder);
            matrix.requireConnected(builder.context());
            return Candidate.of(builder, forms, matrix);
        });
    }

    @Override
    public <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> build(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, Construction unique) {
        return candidates(matrices, spectra, builder -> {
            M matrix = unique.matrix(matrices, builder);
            matrix.requireConnected(builder.context());
            return Candidate.of(
                    builder, unique.forms(new RoundedConversions<>(builder.chart(), builder.context())), matrix);
        });
    }

    <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> candidates(
            MatrixFactory<T, M> matrices,
            InterlacedSpectra spectra,
            Function<RoundedBuilder<T, M>, Candidate<T, M>> build) {
        return precision.confirmation(
                spectra::depth, context -> build.apply(matrices.rounded(spectra, context.perturbed())));
    }

    @Override
    public <M extends Recurrence<T>> SeveralBlocks<T, M> severalBlocks(
            MatrixFactory<T, M> matrices, InterlacedProblem interlaced) {
        return new RoundedBlocks<>(this, matrices, interlaced);
    }

    @Override
    public <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> given(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, List<Rational> entries, List<Rational> couplings) {
        return candidates(matrices, spectra, builder -> {
            RoundedContext<T> context = builder.context();
            M matrix = matrices.of(spectra, Lists.map(entries, context::from), Lists.map(couplings, context::from));
            Supplier<List<Scaled<T>>> weights = new Lazy<>(() -> Quadrature.masses(context, matrix, spectra, 0));
            return Candidate.of(
                    builder,
                    MemberForms.later(
                            () -> new RoundedConversions<>(builder.chart(), context).ofWeights(weights.get())),
                    matrix);
        });
    }

    @Override
    public RoundedContext<?> finest(int extraDigits) {
        return precision.guardedFor(() -> extraDigits);
    }

    /** A fixed precision does its own search, unless there is a faster one. */
    @Override
    public Fitting.Optimum fit(Fitting fitting, InterlacedSpectra spectra) {
        RoundedContext<T> context = precision.guardedFor(spectra::depth);
        Fitting.Optimum rough = context.confirmsDigits() || fasterSearcher().isPresent()
                ? fitting.search(fasterSearcher())
                : fitting.searchIn(context);
        return fitting.polish(rough, context, context.resultDigits());
    }

    @Override
    public <M extends Recurrence<T>> CheckResult check(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, M matrix, Rational slack) {
        return CheckResult.byCounting(ofResults(), spectra, matrix, slack);
    }

    @Override
    public RoundedContext<T> ofResults() {
        return precision.ofResults();
    }

    @Override
    public Values<T> values(List<Scaled<T>> values) {
        return precision.rounded(values);
    }

    @Override
    public Optional<RoundedRoute<T>> rounded() {
        return Optional.of(this);
    }

    @Override
    public Extension<T, T> withSines(Problem problem) {
        return new Extension<>(this, values -> values);
    }
}
