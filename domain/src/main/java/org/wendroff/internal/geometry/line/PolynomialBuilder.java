package org.wendroff.internal.geometry.line;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Polynomials;
import org.wendroff.internal.problem.Problems;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Scaled;

/** Rational Jacobi matrices from polynomials whose zeros are irrational. It is the split at row m + 1, without the points. */
record PolynomialBuilder<T>(LineChart<T> chart, ExactContext<T> context)
        implements ExactBuilder<T, JacobiRecurrence<T>> {
    /**
     * Let G be the common factor of P_n = G N and P_m = G L, and F have the free points as its zeros. Then N / (P_m F) = x − β_m −
     * H / P_m − C / F, and of the part B / G of H / P_m the share σ goes from the head to the tail.
     */
    @Override
    public JacobiRecurrence<T> build(Supplier<List<Scaled<T>>> weights, Supplier<FreePoints<T>> freePoints) {
        var ring = new Polynomials<>(context.field);
        FreePoints<T> member = freePoints.get();
        List<Spectrum> blocks = chart.spectra.problem.leading();
        List<T> whole = polynomial(chart.spectra.problem.spectrum());
        List<T> leading = blocks.isEmpty() ? ring.one() : polynomial(blocks.get(0));
        List<T> common = ring.gcd(whole, leading);
        List<T> unshared = ring.divide(leading, common).quotient();
        List<T> free = ring.withZeros(
                Lists.tabulate(member.free().size(), i -> member.free().value(context.field, i)));

        Polynomials.Division<T> row = ring.divide(ring.divide(whole, common).quotient(), ring.multiply(leading, free));
        List<T> rest = ring.subtract(List.of(), row.remainder());
        List<T> c = ring.quotientModulo(rest, leading, free);
        List<T> h = ring.divide(ring.subtract(rest, ring.multiply(c, leading)), free)
                .quotient();
        List<T> given = ring.times(share(member), ring.quotientModulo(h, unshared, common));

        Polynomials.ContinuedFraction<T> head = fraction(ring.subtract(h, ring.multiply(given, unshared)), leading);
        Polynomials.ContinuedFraction<T> tail =
                fraction(ring.add(ring.multiply(c, common), ring.multiply(given, free)), ring.multiply(common, free));
        T middle = context.field.negate(row.quotient().get(0));
        return JacobiRecurrence.of(new JacobiCoefficients<>(
                        Lists.flatten(List.of(Lists.reversed(head.beta()), List.of(middle), tail.beta())),
                        Lists.concat(Lists.reversed(head.gamma()), tail.gamma()))
                .map(context.wide::of));
    }

    private T share(FreePoints<T> member) {
        if (Set.copyOf(member.shared()).size() > 1) {
            throw context.cannotHold("a matrix whose shared zeros have unequal parameters");
        }
        T t = member.shared().isEmpty()
                ? context.field.one()
                : member.shared().get(0).mantissa();
        return context.field.divide(t, context.field.add(context.field.one(), t));
    }

    private Polynomials.ContinuedFraction<T> fraction(List<T> numerator, List<T> denominator) {
        return new Polynomials<>(context.field).continuedFraction(numerator, denominator, gamma -> {
            context.parallelism.checkpoint();
            context.requireAffordable(chart.spectra.n(), context.wide.of(gamma));
        });
    }

    private List<T> polynomial(Spectrum spectrum) {
        return Lists.map(Problems.polynomial(spectrum).orElseThrow(), context.field::from);
    }

    @Override
    public boolean hasSpectrum(JacobiRecurrence<T> matrix, Spectrum spectrum) {
        List<Scaled<T>> own =
                Lists.last(JacobiRecurrence.of(matrix.leading(spectrum.size())).polynomials(context));
        return Lists.map(own, Scaled::mantissa).equals(polynomial(spectrum));
    }

    @Override
    public List<Scaled<T>> eigenvalues(JacobiRecurrence<T> matrix, int order) {
        throw context.cannotHold("a zero of one of the polynomials");
    }
}
