package org.wendroff.internal.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.CircleChart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.member.FreePoints;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/**
 * The matrix from its free points, without the weights, whose range is far wider.
 *
 * <p>Deleting row m + 1 leaves a head with the leading spectrum and a tail with the trailing one. Let μ be the leading
 * points and the free points. The residues c(a) = ∏ |d(a, x)| / ∏ |d(a, a′)|, over the unshared x and the other a′ in μ,
 * are the spectral measures of the head and the tail as seen from that row.
 */
public final class Split<T> {
    private final Chart<T> chart;
    private final ExtendedRangeArithmetic<T> wide;
    private final OrderedField<T> field;
    private final Points<T> unshared;
    private final Points<T> mu;
    private final DiscreteMeasure<T> head;
    private final DiscreteMeasure<T> tail;

    private Split(Chart<T> chart, FreePoints<T> at) {
        this.chart = chart;
        this.wide = chart.wide;
        this.field = chart.context.field;
        InterlacedSpectra layout = chart.layout;
        this.unshared = chart.nodePoints(layout.unshared);
        this.mu = new Points<>(
                layout.interleave(at.free().base(), chart.leading()),
                layout.interleave(at.free().offset(), Collections.nCopies(layout.m(), field.zero())));
        List<Scaled<T>> c = chart.quotient(mu, List.of(unshared), List.of(mu));
        this.head = new DiscreteMeasure<>(chart, chart.leading(), new ArrayList<>());
        this.tail = new DiscreteMeasure<>(chart, new ArrayList<>(), new ArrayList<>());
        Iterator<Scaled<T>> shares = at.shared().iterator();
        int i = 0;
        for (int r = 0; r < layout.cone.bands().size(); r++) {
            if (layout.isSharedBefore(r)) {
                Scaled<T> t = shares.next();
                Scaled<T> inHead = wide.divide(c.get(i), wide.add(wide.one(), t));
                head.masses().add(inHead);
                addToTail(i++, wide.multiply(inHead, t));
            } else if (layout.leadingBefore(r) >= 0) {
                head.masses().add(c.get(i++));
            }
            for (int end = i + layout.cone.bands().get(r).size() - 1; i < end; i++) {
                addToTail(i, c.get(i));
            }
        }
    }

    private void addToTail(int index, Scaled<T> mass) {
        tail.coordinates().add(mu.value(field, index));
        tail.masses().add(mass);
    }

    /** The matrix of a member, in rounding arithmetic. */
    public static <T> Recurrence<T> build(Chart<T> chart, MemberForms<T> member) {
        if (chart.layout.m() == 0) {
            return Recurrence.closed(
                    chart,
                    new DiscreteMeasure<>(chart, chart.nodes(), member.weights().get()).coefficients());
        }
        var split = new Split<>(chart, member.coordinates().get());
        return chart instanceof CircleChart<T> circle ? split.onCircle(circle) : split.onLine();
    }

    /** The head reversed; γ_m, the head's mass; β_m from the trace; γ_{m+1}, the tail's mass; the tail. */
    private Recurrence<T> onLine() {
        Coefficients.Jacobi<Scaled<T>> upper = head.jacobi();
        List<Scaled<T>> beta = new ArrayList<>(Lists.reversed(upper.beta()));
        List<Scaled<T>> gamma = new ArrayList<>(Lists.reversed(upper.gamma()));
        gamma.add(head.total());
        T excess = field.sum(Lists.tabulate(mu.size(), i -> unshared.minus(field, i + 1, mu, i)));
        beta.add(chart.value(field.add(unshared.base().get(0), excess)));
        if (!tail.masses().isEmpty()) {
            Coefficients.Jacobi<Scaled<T>> lower = tail.jacobi();
            gamma.add(tail.total());
            beta.addAll(lower.beta());
            gamma.addAll(lower.gamma());
        }
        return new Recurrence<>(new Coefficients.Jacobi<>(beta, gamma), List.of());
    }

    /**
     * With A and B the coefficients of head and tail, τ = exp(i(Σx − Σμ)) and u the head's share of the mass: −b_m conj(A)
     * reversed; b_m (1 − u + u conj(τ)), whose ρ² is |τ − 1|² u (1 − u); then −b_m conj(τ) B.
     */
    private Recurrence<T> onCircle(CircleChart<T> circle) {
        var complexes = new Complexes<>(wide);
        Coefficients.Verblunsky<Scaled<T>> upper = head.verblunsky();
        Coefficients.Verblunsky<Scaled<T>> lower = tail.verblunsky();
        Complex<Scaled<T>> closing = upper.boundary();
        Complex<Scaled<T>> root = rootOfTau(circle).map(wide::of);
        Complex<Scaled<T>> turned = complexes.multiply(closing, complexes.conjugate(complexes.multiply(root, root)));
        List<Scaled<T>> share = wide.normalised(List.of(head.total(), tail.total()));
        Scaled<T> chord = wide.add(root.im(), root.im());

        List<Complex<Scaled<T>>> alpha = new ArrayList<>(Lists.map(
                Lists.reversed(upper.alpha()),
                a -> complexes.negate(complexes.multiply(closing, complexes.conjugate(a)))));
        List<Scaled<T>> rhoSquared = new ArrayList<>(Lists.reversed(upper.rhoSquared()));
        alpha.add(complexes.add(complexes.scale(closing, share.get(1)), complexes.scale(turned, share.get(0))));
        rhoSquared.add(wide.product(List.of(chord, chord, share.get(0), share.get(1))));
        UnaryOperator<Complex<Scaled<T>>> turn = b -> complexes.negate(complexes.multiply(turned, b));
        alpha.addAll(Lists.map(lower.alpha(), turn));
        rhoSquared.addAll(lower.rhoSquared());
        return new Recurrence<>(
                new Coefficients.Verblunsky<>(alpha, rhoSquared, turn.apply(lower.boundary())), List.of(closing));
    }

    /** The arcs from each μ to the next node sum to arg τ, and the others to 2π less that. The shorter sum is the accurate one. */
    private Complex<T> rootOfTau(CircleChart<T> circle) {
        int last = mu.size() - 1;
        Complex<T> direct = unitProduct(Lists.tabulate(mu.size(), i -> halfArc(circle, mu, i, unshared, i)));
        if (field.signum(direct.re()) >= 0) {
            return direct;
        }
        return supplement(unitProduct(Lists.tabulate(
                mu.size(),
                i -> i < last
                        ? halfArc(circle, unshared, i, mu, i + 1)
                        : supplement(halfArc(circle, mu, 0, unshared, last)))));
    }

    private Complex<T> halfArc(CircleChart<T> circle, Points<T> from, int i, Points<T> to, int j) {
        return circle.halfArc(from.value(field, i), to.value(field, j), to.minus(field, j, from, i));
    }

    private Complex<T> supplement(Complex<T> z) {
        return new Complex<>(field.negate(z.re()), z.im());
    }

    private Complex<T> unitProduct(List<Complex<T>> factors) {
        return Complexes.unit(chart.context.real(), new Complexes<>(field).product(factors));
    }
}
