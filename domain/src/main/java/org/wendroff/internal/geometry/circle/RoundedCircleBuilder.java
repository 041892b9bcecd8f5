package org.wendroff.internal.geometry.circle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.DiscreteMeasure;
import org.wendroff.internal.geometry.Features;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.geometry.Split;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.CmvOperator;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** CMV matrices in floating point. */
record RoundedCircleBuilder<T>(RoundedCircleChart<T> chart, RoundedContext<T> context)
        implements RoundedBuilder<T, CmvRecurrence<T>> {
    @Override
    public CmvRecurrence<T> orthogonalise(List<Scaled<T>> weights) {
        return chart.closed(Schur.orthogonalise(chart, weights));
    }

    @Override
    public CmvRecurrence<T> sweep(DiscreteMeasure<T> measure) {
        return chart.closed(unclosed(measure));
    }

    private CmvRecurrence<T> unclosed(DiscreteMeasure<T> measure) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<Complex<T>> points = Lists.map(measure.coordinates(), chart::point);
        T tiny = context.tiny();
        return measure.sweep(
                context,
                masses -> CmvRecurrence.of(
                        context.kernels.circleSweep(points, masses, tiny).map(wide::of)),
                kernels -> CmvRecurrence.of(
                        kernels.circleSweep(Lists.map(points, z -> z.map(wide::of)), measure.masses(), wide.of(tiny))));
    }

    /**
     * With A and B the coefficients of head and tail, τ = exp(i(Σx − Σμ)) and u the head's share of the mass: −b_m conj(A)
     * reversed; b_m (1 − u + u conj(τ)), whose ρ² is |τ − 1|² u (1 − u); then −b_m conj(τ) B.
     */
    @Override
    public CmvRecurrence<T> join(Split<T> split) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        var complexes = new Complexes<>(wide);
        VerblunskyCoefficients<Scaled<T>> head =
                unclosed(split.head()).mirrored(wide).whole();
        VerblunskyCoefficients<Scaled<T>> tail = unclosed(split.tail()).whole();
        Complex<Scaled<T>> closing = head.boundary();
        Complex<Scaled<T>> root = rootOfTau(split.unshared(), split.mu()).map(wide::of);
        Complex<Scaled<T>> turned = complexes.multiply(closing, complexes.conjugate(complexes.multiply(root, root)));
        List<Scaled<T>> share = wide.normalised(
                List.of(wide.sum(split.head().masses()), wide.sum(split.tail().masses())));
        Scaled<T> chord = wide.add(root.im(), root.im());

        List<Complex<Scaled<T>>> alpha = new ArrayList<>(head.alpha());
        List<Scaled<T>> rhoSquared = new ArrayList<>(head.rhoSquared());
        alpha.add(complexes.add(complexes.scale(closing, share.get(1)), complexes.scale(turned, share.get(0))));
        rhoSquared.add(wide.product(List.of(chord, chord, share.get(0), share.get(1))));
        UnaryOperator<Complex<Scaled<T>>> turn = b -> complexes.negate(complexes.multiply(turned, b));
        alpha.addAll(Lists.map(tail.alpha(), turn));
        rhoSquared.addAll(tail.rhoSquared());
        return chart.closed(
                CmvRecurrence.of(new VerblunskyCoefficients<>(alpha, rhoSquared, turn.apply(tail.boundary())))
                        .closedBy(List.of(head.order()), List.of(closing)));
    }

    /** The sweep leaves the two halves apart by rounding, so each coefficient is the mean of it and its image. */
    @Override
    public CmvRecurrence<T> persymmetric() {
        CmvRecurrence<T> swept = sweep(chart.barycentricWeights());
        CmvRecurrence<T> image = swept.mirrored(context.wide);
        BinaryOperator<List<Scaled<T>>> mean =
                (a, b) -> Lists.zip(a, b, (x, y) -> context.wide.divide(context.wide.add(x, y), context.wide.from(2)));
        return CmvRecurrence.of(
                mean.apply(swept.entries(), image.entries()),
                mean.apply(swept.couplings(), image.couplings()),
                List.of());
    }

    /** The arcs from each μ to the next node sum to arg τ, and the others to 2π less that. The shorter sum is the accurate one. */
    private Complex<T> rootOfTau(Points<T> nodes, Points<T> mu) {
        int last = mu.size() - 1;
        Complex<T> direct = unitProduct(Lists.tabulate(mu.size(), i -> halfArc(mu, i, nodes, i)));
        if (context.real.signum(direct.re()) >= 0) {
            return direct;
        }
        return supplement(unitProduct(Lists.tabulate(
                mu.size(), i -> i < last ? halfArc(nodes, i, mu, i + 1) : supplement(halfArc(mu, 0, nodes, last)))));
    }

    private Complex<T> halfArc(Points<T> from, int i, Points<T> to, int j) {
        RealArithmetic<T> real = context.real;
        return chart.halfArc(from.value(real, i), to.value(real, j), to.minus(real, j, from, i));
    }

    private Complex<T> supplement(Complex<T> z) {
        return new Complex<>(context.real.negate(z.re()), z.im());
    }

    private Complex<T> unitProduct(List<Complex<T>> factors) {
        return Complexes.unit(context.real, new Complexes<>(context.real).product(factors));
    }

    /** dθ = Σ Im(g_k dα_k). */
    @Override
    public List<List<T>> gradients(CmvRecurrence<T> matrix, int order, List<T> positions) {
        var operator = new CmvOperator<>(context, matrix.leading(order));
        List<T> beyond = Collections.nCopies(matrix.order() - order, context.real.zero());
        return Lists.map(positions, angle -> {
            List<Complex<T>> g = operator.gradient(operator.mode(angle));
            return Lists.flatten(List.of(Lists.map(g, Complex::im), beyond, Lists.map(g, Complex::re), beyond));
        });
    }

    /** |α′|² − |α|² = Re(conj(α + α′) dα), which keeps the digits of a small ρ². */
    @Override
    public CmvRecurrence<T> moved(CmvRecurrence<T> matrix, List<Scaled<T>> change) {
        VerblunskyCoefficients<Scaled<T>> old = matrix.whole();
        var complexes = new Complexes<>(context.wide);
        int count = old.alpha().size();
        List<Complex<Scaled<T>>> step =
                Lists.zip(change.subList(0, count), change.subList(count, 2 * count), Complex::new);
        List<Complex<Scaled<T>>> alpha = Lists.zip(old.alpha(), step, complexes::add);
        List<Complex<Scaled<T>>> sums =
                Lists.zip(old.alpha(), alpha, (a, b) -> complexes.conjugate(complexes.add(a, b)));
        List<Scaled<T>> growth =
                Lists.zip(sums, step, (sum, d) -> complexes.multiply(sum, d).re());
        return new CmvRecurrence<>(
                new VerblunskyCoefficients<>(
                        alpha, Lists.zip(old.rhoSquared(), growth, context.wide::subtract), old.boundary()),
                matrix.closings());
    }

    @Override
    public Features<T, CmvRecurrence<T>> features() {
        return new AlphaFeatures<>(chart, context);
    }
}
