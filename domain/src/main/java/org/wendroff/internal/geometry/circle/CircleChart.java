package org.wendroff.internal.geometry.circle;

import java.util.List;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.Powers;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/**
 * The circle, cut just before its first point and unrolled by u = −cot(θ/2), with θ measured from the cut. Then h = sin(θ/2) =
 * 1/√(1 + u²).
 */
abstract sealed class CircleChart<T> extends Chart<T> permits RoundedCircleChart, ExactCircleChart {
    final Complexes<T> complexes;

    CircleChart(InterlacedSpectra spectra, NumericContext<T> context) {
        super(spectra, context);
        this.complexes = new Complexes<>(field);
    }

    /** The point at which the circle is cut. */
    abstract Complex<T> cut();

    /** A product of unit numbers, with the modulus that rounding has spoilt put right. */
    abstract Complex<T> onCircle(Complex<T> nearlyUnit);

    /** The matrix with b_m = −conj(Ψ_m(0)) for each leading spectrum that has none yet. */
    final CmvRecurrence<T> closed(CmvRecurrence<T> matrix) {
        List<Spectrum> open = spectra.problem.leading().stream()
                .filter(block -> !matrix.closings().containsKey(block.size()))
                .toList();
        return matrix.closedBy(
                Lists.map(open, Spectrum::size),
                Lists.map(open, block -> boundary(Lists.map(block.points(), this::coordinate))));
    }

    final T onePlusProduct(T u, T v) {
        return field.add(field.one(), field.multiply(u, v));
    }

    /** The point itself: e^(iθ) = (u − i)/(u + i), turned to the cut. */
    Complex<T> point(T u) {
        Complex<T> root = new Complex<>(u, field.from(-1));
        T norm = onePlusProduct(u, u);
        return complexes.multiply(cut(), complexes.multiply(root, root).map(part -> field.divide(part, norm)));
    }

    /** b = −conj(Ψ(0)) of the monic polynomial Ψ with zeros at these coordinates. */
    Complex<Scaled<T>> boundary(List<T> zeros) {
        Complex<T> atZero = complexes.product(Lists.map(zeros, u -> complexes.negate(point(u))));
        return onCircle(complexes.negate(complexes.conjugate(atZero))).map(wide::of);
    }

    @Override
    public Quantities<T> closing(Spectrum block) {
        Complex<Scaled<T>> b = boundary(Lists.map(block.points(), this::coordinate));
        List<Scaled<T>> parts = List.of(b.re(), b.im());
        return Quantities.onScale(
                spectra.isSymmetric()
                        ? context.idealised(parts, () -> CmvRecurrence.realEntries(wide, List.of(), List.of(b)))
                        : parts,
                wide.one());
    }

    /** cot((s − x)/2) less its value at y_1 is (1 + u_x²)(u_s − u_y) / ((u_s − u_x)(u_x − u_y)). */
    @Override
    public Scaled<T> secularFactor(int node) {
        T u = nodes().get(node);
        return wide.divide(
                wide.of(onePlusProduct(u, u)),
                wide.of(field.subtract(u, leading().get(0))));
    }

    /** d(x, y_k) d(x, y_{k+1}). Where the cut lies between the two points, it has wound one of them a turn further. */
    @Override
    public Scaled<T> conditionDivisor(List<T> y, List<Scaled<T>> d, int k) {
        Scaled<T> product = wide.multiply(d.get(k), d.get(k + 1));
        return field.compare(y.get(k), y.get(k + 1)) > 0 ? wide.negate(product) : product;
    }

    @Override
    public List<Quantities<T>> moments(List<Scaled<T>> weights) {
        List<Complex<Scaled<T>>> moments = trigonometricMoments(weights);
        return Quantities.parts(moments, moments.get(0).re());
    }

    /** Σ ω_j z_j^k for k = 0 … n − 1. */
    List<Complex<Scaled<T>>> trigonometricMoments(List<Scaled<T>> weights) {
        var numbers = new Complexes<>(wide);
        return Powers.rows(
                context.parallelism,
                Lists.map(weights, numbers::of),
                unitPoints(nodes()),
                weights.size(),
                numbers::multiply,
                numbers::sum);
    }

    /** The rows z_j^(k−m) Ψ_m(z_j) for k = 1 … m − 1. */
    @Override
    public List<Quantities<T>> system(Spectrum block) {
        var numbers = new Complexes<>(wide);
        List<Complex<Scaled<T>>> z = unitPoints(nodes());
        List<Complex<Scaled<T>>> zeros = unitPoints(Lists.map(block.points(), y -> coordinate(spectra.wind(y))));
        List<Complex<Scaled<T>>> first = Lists.map(
                z,
                node -> numbers.multiply(
                        node,
                        numbers.product(Lists.map(
                                zeros, y -> numbers.multiply(numbers.subtract(node, y), numbers.conjugate(node))))));
        return Lists.flatten(Powers.rows(
                context.parallelism,
                first,
                z,
                block.size() - 1,
                numbers::multiply,
                row -> Quantities.parts(
                        row,
                        row.stream()
                                .map(a -> wide.add(wide.abs(a.re()), wide.abs(a.im())))
                                .reduce(wide.zero(), wide::max))));
    }

    private List<Complex<Scaled<T>>> unitPoints(List<T> coordinates) {
        return Lists.map(coordinates, u -> point(u).map(wide::of));
    }
}
