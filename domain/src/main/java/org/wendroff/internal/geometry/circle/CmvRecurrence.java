package org.wendroff.internal.geometry.circle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.CmvOperator;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * Φ_{k+1} = z Φ_k − conj(α_k) Φ*_k.
 *
 * @param whole the α's, their ρ² and b_n
 * @param closings the b_m of each leading spectrum, by ascending order m
 */
public record CmvRecurrence<T>(VerblunskyCoefficients<Scaled<T>> whole, SortedMap<Integer, Complex<Scaled<T>>> closings)
        implements Recurrence<T> {
    /** A matrix without leading spectra. */
    static <T> CmvRecurrence<T> of(VerblunskyCoefficients<Scaled<T>> whole) {
        return new CmvRecurrence<>(whole, new TreeMap<>());
    }

    /** The matrix with these {@link #entries} and couplings, and leading spectra of these orders. */
    static <T> CmvRecurrence<T> of(List<Scaled<T>> entries, List<Scaled<T>> rhoSquared, List<Integer> orders) {
        int count = entries.size() / 2;
        int last = rhoSquared.size();
        List<Complex<Scaled<T>>> points =
                Lists.zip(entries.subList(0, count), entries.subList(count, 2 * count), Complex::new);
        return of(new VerblunskyCoefficients<>(points.subList(0, last), rhoSquared, points.get(last)))
                .closedBy(orders, points.subList(last + 1, count));
    }

    /** A user's matrix, rounded once. */
    static <T> CmvRecurrence<T> of(RoundedContext<T> context, Model.Cmv matrix) {
        return normalised(
                context,
                Lists.map(matrix.alpha(), a -> a.map(context.wide::from)),
                Lists.map(matrix.rhoSquared(), context.wide::from),
                onCircle(context, matrix.boundary()));
    }

    static Model.Cmv entriesOf(Model model) {
        if (model instanceof Model.Cmv matrix) {
            return matrix;
        }
        throw new InvalidInputException("the problem is on the circle, but its reference is no CMV matrix");
    }

    /** The matrix with each pair (α, ρ) scaled to length 1. */
    static <T> CmvRecurrence<T> normalised(
            RoundedContext<T> context,
            List<Complex<Scaled<T>>> alpha,
            List<Scaled<T>> rhoSquared,
            Complex<Scaled<T>> boundary) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        var complexes = new Complexes<>(wide);
        List<Scaled<T>> norms = Lists.zip(alpha, rhoSquared, (a, r) -> wide.add(complexes.norm(a), r));
        return of(new VerblunskyCoefficients<>(
                Lists.zip(alpha, context.roots(norms), (a, length) -> a.map(part -> wide.divide(part, length))),
                Lists.zip(rhoSquared, norms, wide::divide),
                boundary));
    }

    /** The point of the unit circle in this direction. */
    static <T> Complex<Scaled<T>> onCircle(RoundedContext<T> context, Complex<Rational> direction) {
        return Complexes.unit(context.real, direction.map(context.real::from)).map(context.wide::of);
    }

    /** The same matrix, with a b_m for the first so many of these orders too. One for its own order replaces b_n. */
    CmvRecurrence<T> closedBy(List<Integer> orders, List<Complex<Scaled<T>>> boundaries) {
        var all = new TreeMap<>(closings);
        for (int b = 0; b < boundaries.size(); b++) {
            all.put(orders.get(b), boundaries.get(b));
        }
        return new CmvRecurrence<>(whole, all);
    }

    @Override
    public List<Scaled<T>> couplings() {
        return whole.rhoSquared();
    }

    @Override
    public List<Scaled<T>> entries() {
        return parts(Lists.flatten(List.of(whole.alpha(), List.of(whole.boundary()), List.copyOf(closings.values()))));
    }

    @Override
    public List<Scaled<T>> unknowns(RoundedContext<T> context) {
        return parts(whole.alpha());
    }

    @Override
    public List<Scaled<T>> symmetricEntries(NumericContext<T> context, Supplier<Scaled<T>> centre) {
        return realEntries(
                context.wide, whole.alpha(), Lists.concat(List.of(whole.boundary()), List.copyOf(closings.values())));
    }

    /** The parts of the real α's and the b's of ±1 that these stand for. */
    static <T> List<Scaled<T>> realEntries(
            ExtendedRangeArithmetic<T> wide, List<Complex<Scaled<T>>> alpha, List<Complex<Scaled<T>>> boundaries) {
        List<Scaled<T>> re =
                Lists.concat(Lists.map(alpha, Complex::re), Lists.map(boundaries, b -> wide.from(wide.signum(b.re()))));
        return Lists.concat(re, Collections.nCopies(re.size(), wide.zero()));
    }

    /** The mirror image has the same b_n, and −b_n conj(α) in reverse order. Its leading blocks are others, and have no b_m. */
    CmvRecurrence<T> mirrored(ExtendedRangeArithmetic<T> wide) {
        var complexes = new Complexes<>(wide);
        return of(new VerblunskyCoefficients<>(
                Lists.map(
                        Lists.reversed(whole.alpha()),
                        a -> complexes.negate(complexes.multiply(whole.boundary(), complexes.conjugate(a)))),
                Lists.reversed(whole.rhoSquared()),
                whole.boundary()));
    }

    private static <V> List<V> parts(List<Complex<V>> values) {
        return Lists.concat(Lists.map(values, Complex::re), Lists.map(values, Complex::im));
    }

    /** An α_k on the circle closes one piece, and the next has the later coefficients times −conj(α_k). */
    @Override
    public List<CmvRecurrence<T>> pieces(NumericContext<T> context, int order) {
        var complexes = new Complexes<>(context.wide);
        VerblunskyCoefficients<Scaled<T>> block = leading(order);
        List<Complex<Scaled<T>>> all = Lists.concat(block.alpha(), List.of(block.boundary()));
        List<Integer> cuts = cuts(context, order);
        return Lists.zip(cuts.subList(1, cuts.size()), cuts, (end, start) -> {
            List<Complex<Scaled<T>>> own = Lists.map(
                    all.subList(start, end),
                    a -> start == 0
                            ? a
                            : complexes.negate(complexes.multiply(complexes.conjugate(all.get(start - 1)), a)));
            return of(new VerblunskyCoefficients<>(
                    own.subList(0, own.size() - 1), block.rhoSquared().subList(start, end - 1), Lists.last(own)));
        });
    }

    /** A leading block is closed by its b_m, or by b_n where no spectrum fixes that. */
    VerblunskyCoefficients<Scaled<T>> leading(int order) {
        return new VerblunskyCoefficients<>(
                whole.alpha().subList(0, order - 1),
                whole.rhoSquared().subList(0, order - 1),
                closings.getOrDefault(order, whole.boundary()));
    }

    @Override
    public CmvOperator<T> operator(RoundedContext<T> context, int order, Scaled<T> reach) {
        return new CmvOperator<>(context, leading(order));
    }

    /** The coefficients, ascending, of the orthogonal Φ_0 … Φ_{n−1}. */
    List<List<Complex<Scaled<T>>>> orthogonal(NumericContext<T> context) {

        var complexes = new Complexes<>(context.wide);
        List<List<Complex<Scaled<T>>>> all = new ArrayList<>(List.of(List.of(complexes.of(context.wide.one()))));
        for (Complex<Scaled<T>> alpha : whole.alpha()) {
            context.parallelism.checkpoint();
            all.add(step(complexes, Lists.last(all), alpha));
        }
        return all;
    }

    /** The same of a block's last Φ alone, in O(n) memory. */
    List<Complex<Scaled<T>>> lastOrthogonal(NumericContext<T> context, int order) {
        var complexes = new Complexes<>(context.wide);
        List<Complex<Scaled<T>>> phi = List.of(complexes.of(context.wide.one()));
        for (Complex<Scaled<T>> alpha : whole.alpha().subList(0, order - 1)) {
            context.parallelism.checkpoint();
            phi = step(complexes, phi, alpha);
        }
        return phi;
    }

    /** The same of the paraorthogonal Ψ_0 … Ψ_n. */
    List<List<Complex<Scaled<T>>>> paraorthogonal(NumericContext<T> context) {
        var complexes = new Complexes<>(context.wide);
        List<List<Complex<Scaled<T>>>> phi = orthogonal(context);
        return Lists.tabulate(
                order() + 1,
                k -> k == 0
                        ? phi.get(0)
                        : step(complexes, phi.get(k - 1), leading(k).boundary()));
    }

    /** The same of the Ψ of one order alone. */
    List<Complex<Scaled<T>>> characteristic(NumericContext<T> context, int order) {
        return step(
                new Complexes<>(context.wide),
                lastOrthogonal(context, order),
                leading(order).boundary());
    }

    /** z Φ − conj(α) Φ*. */
    static <V> List<Complex<V>> step(Complexes<V> complexes, List<Complex<V>> phi, Complex<V> alpha) {
        int degree = phi.size() - 1;
        return Lists.tabulate(degree + 2, i -> {
            Complex<V> shifted = i == 0 ? complexes.of(complexes.field().zero()) : phi.get(i - 1);
            return i > degree
                    ? shifted
                    : complexes.subtract(shifted, complexes.conjugate(complexes.multiply(alpha, phi.get(degree - i))));
        });
    }
}
