package org.wendroff.internal.geometry.circle;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.precision.Radicals;
import org.wendroff.internal.rule.Derived;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Values;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** A CMV matrix as the API shows it, in a solution or in a rule. */
final class CmvView<T> implements CmvMatrix<T> {
    private final NumericContext<T> context;
    private final VerblunskyCoefficients<Scaled<T>> coefficients;
    private final Function<List<Scaled<T>>, Values<T>> shown;
    private final Derived<T> derived;
    private final Supplier<Optional<Values<T>>> rho;

    /** Lists of entries that hold ρ's, in any arithmetic. */
    private interface Layout {
        <S> List<List<CmvBand.Entry<S>>> of(ExtendedRangeArithmetic<S> wide, VerblunskyCoefficients<Scaled<S>> matrix);
    }

    /** @param shown gives values as a result has them */
    CmvView(
            NumericContext<T> context,
            VerblunskyCoefficients<Scaled<T>> coefficients,
            Function<List<Scaled<T>>, Values<T>> shown,
            Derived<T> derived) {
        this.context = context;
        this.coefficients = coefficients;
        this.shown = shown;
        this.derived = derived;
        this.rho = new Lazy<>(derived::roots);
    }

    @Override
    public int order() {
        return coefficients.order();
    }

    @Override
    public ComplexValues<T> alpha() {
        return parts(coefficients.alpha());
    }

    /** −conj(α). */
    ComplexValues<T> reflection() {
        ExtendedRangeArithmetic<T> wide = context.wide;
        return parts(Lists.map(coefficients.alpha(), a -> new Complex<>(wide.subtract(wide.zero(), a.re()), a.im())));
    }

    @Override
    public Values<T> rho() {
        return rho.get()
                .orElseGet(() -> Radicals.of(
                        context, Collections.nCopies(order() - 1, context.wide.one()), coefficients.rhoSquared()));
    }

    @Override
    public Optional<Values<T>> rhoSquared() {
        return rho.get().isPresent() ? Optional.empty() : Optional.of(shown.apply(coefficients.rhoSquared()));
    }

    @Override
    public ComplexValues<T> boundary() {
        return parts(List.of(coefficients.boundary()));
    }

    @Override
    public ComplexValues<T> band() {
        return withRoots(CmvView::diagonals).get(0);
    }

    List<ComplexValues<T>> hessenberg() {
        return withRoots(CmvView::hessenbergRows);
    }

    private static <S> List<List<CmvBand.Entry<S>>> diagonals(
            ExtendedRangeArithmetic<S> wide, VerblunskyCoefficients<Scaled<S>> matrix) {
        return List.of(new CmvBand<>(wide, matrix).entries());
    }

    private static <S> List<List<CmvBand.Entry<S>>> hessenbergRows(
            ExtendedRangeArithmetic<S> wide, VerblunskyCoefficients<Scaled<S>> matrix) {
        return Lists.tabulate(matrix.order(), new Hessenberg<>(wide, matrix)::row);
    }

    /** With confirmed digits where the arithmetic has roots, and else as radicals. */
    private List<ComplexValues<T>> withRoots(Layout layout) {
        List<? extends Values<T>> parts = derived.confirm(new Derived.Formula() {
            @Override
            public <S> List<Quantities<S>> of(NumericContext<S> numbers, Recurrence<S> matrix) {
                var typed = CmvRecurrence.of(matrix.entries(), matrix.couplings(), List.of());
                return Lists.all(layout.of(numbers.wide, typed.whole()), entries -> evaluated(numbers, entries))
                        .map(Lists::flatten)
                        .orElse(List.of());
            }
        });
        return parts.isEmpty() ? Lists.map(layout.of(context.wide, coefficients), this::spelled) : paired(parts);
    }

    private static <S> Optional<List<Quantities<S>>> evaluated(
            NumericContext<S> numbers, List<CmvBand.Entry<S>> entries) {
        var complexes = new Complexes<>(numbers.wide);
        return numbers.squareRoots(Lists.map(entries, CmvBand.Entry::radicand))
                .map(roots -> Lists.zip(entries, roots, (entry, root) -> complexes.scale(entry.coefficient(), root)))
                .map(values -> Quantities.parts(values, numbers.wide.one()));
    }

    private ComplexValues<T> spelled(List<CmvBand.Entry<T>> entries) {
        List<Scaled<T>> radicands = Lists.map(entries, CmvBand.Entry::radicand);
        List<Complex<Scaled<T>>> factors = Lists.map(entries, CmvBand.Entry::coefficient);
        return new ComplexValues<>(
                Radicals.of(context, Lists.map(factors, Complex::re), radicands),
                Radicals.of(context, Lists.map(factors, Complex::im), radicands));
    }

    /** Each two lists as real and imaginary parts. */
    static <T> List<ComplexValues<T>> paired(List<? extends Values<T>> parts) {
        return Lists.tabulate(parts.size() / 2, i -> new ComplexValues<>(parts.get(2 * i), parts.get(2 * i + 1)));
    }

    ComplexValues<T> parts(List<Complex<Scaled<T>>> values) {
        return new ComplexValues<>(
                shown.apply(Lists.map(values, Complex::re)), shown.apply(Lists.map(values, Complex::im)));
    }

    @Override
    public String toString() {
        return "alpha " + alpha() + ", boundary " + boundary();
    }
}
