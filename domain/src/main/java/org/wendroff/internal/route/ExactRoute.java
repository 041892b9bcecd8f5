package org.wendroff.internal.route;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.algebraic.Basis;
import org.wendroff.internal.blocks.Feasibility;
import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.context.AlgebraicContext;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.fit.Fitting;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.ExactConversions;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.problem.Problems;
import org.wendroff.problem.Problem;
import org.wendroff.result.Values;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;
import org.wendroff.value.Unit;

/** Work in a field. It loses nothing on the way through the weights, computes once, and checks by evaluation. */
sealed class ExactRoute<T> extends Route<T> permits SymbolicRoute, AlgebraicRoute, PolynomialRoute {

    private final ExactContext<T> context;

    ExactRoute(String backendName, Options options, ExactContext<T> context) {
        super(backendName, options, context.parallelism);
        this.context = context;
    }

    @Override
    public void validate(Problem problem, Geometry geometry) {
        geometry.irrationalValue(problem).ifPresent(value -> {
            throw context.cannotHold(value);
        });
    }

    @Override
    public final Conversions<T> conversions(InterlacedSpectra spectra) {
        return new ExactConversions<>(
                spectra.geometry.<T>matrices().exact(spectra, context).chart(), context);
    }

    @Override
    public final <R> Confirmation<T, R> confirmation(InterlacedSpectra spectra, Function<Chart<T>, R> computation) {
        return Confirmation.asComputed(context, computation.apply(conversions(spectra).chart));
    }

    @Override
    public final <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> build(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, Function<Conversions<T>, MemberForms<T>> member) {
        return build(matrices, spectra, spectra, member);
    }

    /** The same, with the member's weights on the nodes of other spectra. */
    final <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> build(
            MatrixFactory<T, M> matrices,
            InterlacedSpectra spectra,
            InterlacedSpectra support,
            Function<Conversions<T>, MemberForms<T>> member) {
        ExactBuilder<T, M> builder = matrices.exact(spectra, context);
        MemberForms<T> forms = member.apply(new ExactConversions<>(builder.chart(), context));
        M matrix = matrices.exact(support, context).build(forms.weights(), forms.freePoints());
        return Confirmation.asComputed(context, new Candidate<>(builder.chart(), forms, matrix, builder::eigenvalues));
    }

    @Override
    public <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> build(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, Construction unique) {
        context.requireAffordable(spectra.n(), context.wide.one());
        return build(matrices, spectra, spectra, unique::forms);
    }

    @Override
    public <M extends Recurrence<T>> SeveralBlocks<T, M> severalBlocks(
            MatrixFactory<T, M> matrices, InterlacedProblem interlaced) {
        return new ExactBlocks<>(this, matrices, interlaced);
    }

    @Override
    public final <M extends Recurrence<T>> CheckResult check(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, M matrix, Rational slack) {
        ExactBuilder<T, M> builder = matrices.exact(spectra, context);
        if (slack.signum() == 0) {
            return CheckResult.exactly(builder, matrix);
        }
        RoundedContext<BigFloat> guide = guide(spectra, 0);
        Recurrence<BigFloat> rounded = spectra.geometry.<BigFloat>matrices().converted(spectra, matrix, context, guide);
        List<BigDecimal> counted =
                CheckResult.byCounting(guide, spectra, rounded, slack).bounds();
        return new CheckResult(Lists.zip(
                Problems.spectra(spectra.problem),
                counted,
                (spectrum, bound) -> builder.hasSpectrum(matrix, spectrum) ? BigDecimal.ZERO : bound));
    }

    @Override
    public final Fitting.Optimum fit(Fitting fitting, InterlacedSpectra spectra) {
        return fitting.polishForFractions(fitting.search(fasterSearcher()), fasterSearcher());
    }

    @Override
    public final <M extends Recurrence<T>> boolean hasExactly(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, M matrix) {
        ExactBuilder<T, M> builder = matrices.exact(spectra, context);
        return Problems.spectra(spectra.problem).stream().allMatch(spectrum -> builder.hasSpectrum(matrix, spectrum));
    }

    @Override
    public final <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> given(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, List<Rational> entries, List<Rational> couplings) {
        ExactBuilder<T, M> builder = matrices.exact(spectra, context);
        MemberForms<T> forms = MemberForms.later(() -> {
            throw context.cannotHold("the weight at an eigenvalue of this model");
        });
        M matrix = matrices.of(spectra, Lists.map(entries, context::from), Lists.map(couplings, context::from));
        return Confirmation.asComputed(context, new Candidate<>(builder.chart(), forms, matrix, builder::eigenvalues));
    }

    @Override
    public final RoundedContext<?> finest(int extraDigits) {
        return RoundedContext.auxiliary(Feasibility.GUIDE_DIGITS + extraDigits, parallelism);
    }

    @Override
    public final void requireRounding(String name) {
        throw context.cannotHold(name);
    }

    /** An arithmetic that rounds, with the digits to tell these spectra's points apart and so many more. */
    final RoundedContext<BigFloat> guide(InterlacedSpectra spectra, int digits) {
        return RoundedContext.auxiliary(Feasibility.GUIDE_DIGITS + spectra.sharedDigits() + digits, parallelism);
    }

    @Override
    public final NumericContext<T> ofResults() {
        return context;
    }

    @Override
    public final Values<T> values(List<Scaled<T>> values) {
        return new ComputedValues<>(context.wide, values);
    }

    @Override
    public final Optional<RoundedRoute<T>> rounded() {
        return Optional.empty();
    }

    @Override
    public final Route<T> onLine(Problem.Line problem) {
        return Problems.needsPolynomials(problem) ? new PolynomialRoute<>(backendName, options, context) : this;
    }

    @Override
    public final Extension<?, T> withSines(Problem problem) {
        Unit unit = problem.spectrum().unit();
        List<Real> values = Problems.values(problem);
        Basis basis = Basis.holding(
                Lists.map(values, unit::toEigenvalue),
                j -> "the angle " + values.get(j).toLiteral());
        var extended = new AlgebraicRoute<>(this, AlgebraicContext.over(context, basis));
        return new Extension<>(extended, extended::lowered);
    }
}
