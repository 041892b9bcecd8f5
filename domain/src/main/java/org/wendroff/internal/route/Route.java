package org.wendroff.internal.route;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.wendroff.internal.check.CheckResult;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.context.SymbolicContext;
import org.wendroff.internal.fit.Fitting;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.interlace.InterlacedProblem;
import org.wendroff.internal.interlace.Resolution;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.precision.Precision;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.Backend;
import org.wendroff.port.Field;
import org.wendroff.port.OrderedField;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.SymbolicField;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.problem.Member;
import org.wendroff.problem.Problem;
import org.wendroff.result.Values;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** The steps of a solve that depend on whether the arithmetic rounds. */
public abstract sealed class Route<T> implements Resolution permits ExactRoute, RoundedRoute {

    private static final int ROUGH_DIGITS = 20;

    public final String backendName;
    public final Options options;
    public final Parallelism parallelism;

    Route(String backendName, Options options, Parallelism parallelism) {
        this.backendName = backendName;
        this.options = options;
        this.parallelism = parallelism;
    }

    /** The one place that asks which tier an arithmetic has. */
    public static <T> Route<T> of(Backend<T> backend, Options options) {
        var parallelism = new Parallelism(options.threads(), options.progress());
        Field<T> arithmetic = backend.arithmetic();
        if (backend instanceof AdjustableBackend<T> adjustable) {
            return new RoundedRoute<>(backend.name(), options, new Precision.Adjustable<>(adjustable, parallelism));
        }
        if (arithmetic instanceof RealArithmetic<T> real) {
            return new RoundedRoute<>(
                    backend.name(), options, new Precision.Fixed<>(RoundedContext.of(backend, real, parallelism)));
        }
        if (arithmetic instanceof OrderedField<T> field) {
            return new ExactRoute<>(
                    backend.name(), options, new ExactContext<>(backend, field, parallelism, options.limits()));
        }
        if (arithmetic instanceof SymbolicField<T> symbols) {
            return new SymbolicRoute<>(
                    backend.name(), options, new SymbolicContext<>(backend, symbols, parallelism, options.limits()));
        }
        throw new InvalidInputException(
                "the arithmetic of the backend " + backend.name() + " is neither ordered nor symbolic");
    }

    /** Refuses a problem that this arithmetic cannot serve. */
    public abstract void validate(Problem problem, Geometry geometry);

    /** This route, or one that works on polynomials where it cannot hold their zeros. */
    public Route<T> onLine(Problem.Line problem) {
        return this;
    }

    /** This route, or one over a larger field, for a problem on the circle. */
    public abstract Extension<?, T> withSines(Problem problem);

    /** A member near this one that the arithmetic holds at a fair cost, where it does not hold this one. */
    public Optional<Member> standIn(InterlacedSpectra spectra, Member.Parameters wanted, Rational accuracy) {
        return Optional.empty();
    }

    /** The parameters of a random member. */
    public Member.Parameters draw(InterlacedSpectra spectra, Draws draws) {
        return draws.member(conversions(spectra));
    }

    /** Refuses eigenvalues of this name, other than those given, if the arithmetic has none. */
    public void requireEigenvalues(String name) {
        // Only angles lie outside every field.
    }

    /** Points of a spectrum, as a result has them. */
    public Values<T> points(List<Real> points) {
        return values(Lists.map(points, ofResults()::from));
    }

    /** What {@link Member.Default} stands for, with at most one leading spectrum. */
    public Member defaultMember(InterlacedSpectra spectra) {
        return new Member.Parameters(Collections.nCopies(spectra.n(), Rational.ONE));
    }

    /** What the reader of a matrix should know of its digits. */
    public Optional<Diagnosis> caution(InterlacedSpectra spectra) {
        return Optional.empty();
    }

    /** Refuses a member whose closed forms would not finish, given their size in a field of any degree. */
    public void admit(InterlacedSpectra spectra, IntFunction<ClosedFormSize> size) {
        // Only symbols have closed forms.
    }

    /** The conversions at a precision that suffices for one pass over these spectra. */
    public abstract Conversions<T> conversions(InterlacedSpectra spectra);

    /** A computation on the spectra, at as many precisions as its digits need. */
    public abstract <R> Confirmation<T, R> confirmation(InterlacedSpectra spectra, Function<Chart<T>, R> computation);

    /** The matrix of the member that has these forms at each precision. */
    public abstract <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> build(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, Function<Conversions<T>, MemberForms<T>> member);

    /** The one matrix that a structure leaves. */
    public abstract <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> build(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, Construction unique);

    public abstract <M extends Recurrence<T>> SeveralBlocks<T, M> severalBlocks(
            MatrixFactory<T, M> matrices, InterlacedProblem interlaced);

    /** Searches for the optimum, and polishes it. */
    public abstract Fitting.Optimum fit(Fitting fitting, InterlacedSpectra spectra);

    /** A matrix with these exact entries, whose eigenvalues the spectra only approximate. */
    public abstract <M extends Recurrence<T>> Confirmation<T, Candidate<T, M>> given(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, List<Rational> entries, List<Rational> couplings);

    /** An arithmetic that rounds, with all the digits of a result and so many more. */
    public abstract RoundedContext<?> finest(int extraDigits);

    /** The cheapest arithmetic for work that needs only the digits of doubles. */
    public final RoundedContext<?> rough() {
        return fasterSearcher()
                .orElseGet(() -> rounded()
                        .filter(own -> own.bits() == DOUBLE_BITS
                                && !own.precision.guarded(0).confirmsDigits())
                        .<RoundedContext<?>>map(own -> own.precision.guarded(0))
                        .orElseGet(() -> RoundedContext.auxiliary(ROUGH_DIGITS, parallelism)));
    }

    /** Refuses work of this name, if the arithmetic cannot come as near to an irrational answer as its results are. */
    public void requireRounding(String name) {
        // Only a field has no rounding to hide in.
    }

    /** The arithmetic that searches try first, if it is not the route's own. */
    final Optional<RoundedContext<?>> fasterSearcher() {
        return options.search()
                .filter(backend -> !backend.name().equals(backendName))
                .map(this::searcher);
    }

    private <S> RoundedContext<?> searcher(Backend<S> backend) {
        return of(backend, options).rounded().orElseThrow().precision.guarded(0);
    }

    /** Proves that a finished matrix has the spectra, or misses them by no more than the slack. */
    public abstract <M extends Recurrence<T>> CheckResult check(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, M matrix, Rational slack);

    /** Whether this arithmetic proves that the matrix has the spectra without any error. */
    public <M extends Recurrence<T>> boolean hasExactly(
            MatrixFactory<T, M> matrices, InterlacedSpectra spectra, M matrix) {
        return false;
    }

    /** The arithmetic that reads a result's values without adding to their error. */
    public abstract NumericContext<T> ofResults();

    /** Values as a result has them. */
    public abstract Values<T> values(List<Scaled<T>> values);

    /** This route, if it has roots and limits, as eigenvalues and searches need. */
    public abstract Optional<RoundedRoute<T>> rounded();
}
