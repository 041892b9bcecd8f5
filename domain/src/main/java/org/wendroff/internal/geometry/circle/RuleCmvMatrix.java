package org.wendroff.internal.geometry.circle;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.ComputedValues;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.precision.Radicals;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.internal.rule.Sections;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.Values;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** The matrix of a rule on the circle, as the API shows it. */
record RuleCmvMatrix<T>(
        Sections<T> sections,
        NumericContext<T> context,
        VerblunskyCoefficients<Scaled<T>> coefficients,
        boolean isExact)
        implements CmvMatrix<T> {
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
        return parts(Lists.map(coefficients.alpha(), a -> new Complex<>(context.wide.negate(a.re()), a.im())));
    }

    @Override
    public Values<T> rho() {
        return isExact
                ? Radicals.of(context, Collections.nCopies(order() - 1, context.wide.one()), coefficients.rhoSquared())
                : sections.roots();
    }

    @Override
    public Optional<Values<T>> rhoSquared() {
        return isExact ? Optional.of(new ComputedValues<>(context.wide, coefficients.rhoSquared())) : Optional.empty();
    }

    @Override
    public ComplexValues<T> boundary() {
        return parts(List.of(coefficients.boundary()));
    }

    @Override
    public ComplexValues<T> band() {
        if (!isExact) {
            List<ComputedValues<T>> parts = sections.confirm(RuleCmvMatrix::roundedBand);
            return new ComplexValues<>(parts.get(0), parts.get(1));
        }
        List<CmvBand.Entry<T>> entries = new CmvBand<>(context.wide, coefficients).entries();
        Function<Function<Complex<Scaled<T>>, Scaled<T>>, Values<T>> radicals = part -> Radicals.of(
                context,
                Lists.map(entries, entry -> part.apply(entry.coefficient())),
                Lists.map(entries, CmvBand.Entry::radicand));
        return new ComplexValues<>(radicals.apply(Complex::re), radicals.apply(Complex::im));
    }

    private static <S> List<Quantities<S>> roundedBand(RuleContext<S> context, Recurrence<S> matrix) {
        ExtendedRangeArithmetic<S> wide = context.wide();
        RealArithmetic<S> real = context.rounded().orElseThrow().real;
        var complexes = new Complexes<>(wide);
        var band = new CmvBand<>(
                wide,
                CmvRecurrence.of(matrix.entries(), matrix.couplings(), List.of())
                        .whole());
        return Quantities.parts(
                Lists.map(
                        band.entries(),
                        entry -> complexes.scale(entry.coefficient(), wide.sqrt(real, entry.radicand()))),
                wide.one());
    }

    private ComplexValues<T> parts(List<Complex<Scaled<T>>> values) {
        return new ComplexValues<>(
                new ComputedValues<>(context.wide, Lists.map(values, Complex::re)),
                new ComputedValues<>(context.wide, Lists.map(values, Complex::im)));
    }

    @Override
    public String toString() {
        return "alpha " + alpha() + ", boundary " + boundary();
    }
}
