package org.wendroff.internal.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.precision.RationalGuess;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Points;
import org.wendroff.problem.Member;
import org.wendroff.spectrum.Band;
import org.wendroff.value.Scaled;

/** The formulas between parameters t, coordinates and weights ω. All lists of n values are in node order. */
public final class Conversions<T> {
    private final Chart<T> chart;
    private final InterlacedSpectra layout;
    private final NumericContext<T> context;
    private final ExtendedRangeArithmetic<T> wide;

    public Conversions(Chart<T> chart) {
        this.chart = chart;
        this.layout = chart.layout;
        this.context = chart.context;
        this.wide = chart.wide;
    }

    /** The sum over all circuits, at one node: ω_j = t_j / ∏ |d(x_j, y_k)| · ∏_{bands without j} Σ t_i / |d(x_j, x_i)|. */
    Scaled<T> factoredWeight(int node, List<Scaled<T>> t) {
        T x = chart.nodes().get(node);
        List<Scaled<T>> factors = new ArrayList<>(List.of(t.get(node)));
        for (Band band : layout.cone.bands()) {
            if (node < band.start() || node >= band.end()) {
                factors.add(wide.sum(band.nodes()
                        .mapToObj(i -> wide.divide(
                                t.get(i),
                                wide.abs(chart.separation(x, chart.nodes().get(i)))))
                        .toList()));
            }
        }
        Scaled<T> leading = chart.quotient(chart.points(List.of(x)), List.of(chart.points(chart.leading())), List.of())
                .get(0);
        return wide.divide(wide.product(factors), leading);
    }

    /** The weights without a root or an order, for exact and symbolic arithmetic. */
    List<Scaled<T>> factoredWeights(List<Scaled<T>> t) {
        context.requireAffordable(layout.n(), context.field.one());
        context.requireAffordable(layout.n(), factoredWeight(0, t).mantissa());
        return context.parallelism.tabulate(
                "weights", layout.n(), layout.m() == 0 ? 1 : layout.n(), j -> factoredWeight(j, t));
    }

    /** The same weights from the free points, where each band's sum is a quotient of products. */
    List<Scaled<T>> weights(FreePoints<T> at, List<Scaled<T>> t) {
        List<Scaled<T>> weights = weights(at);
        Scaled<T> factor = wide.divide(factoredWeight(0, t), weights.get(0));
        return Lists.map(weights, weight -> wide.multiply(weight, factor));
    }

    /** The weights up to a common factor. */
    public List<Scaled<T>> weights(FreePoints<T> at) {
        List<Scaled<T>> weights = new ArrayList<>(chart.quotient(
                chart.points(chart.nodes()),
                List.of(at.free()),
                List.of(chart.points(chart.leading()), chart.nodePoints(layout.unshared))));
        List<Integer> shared = layout.cone.shared();
        for (int i = 0; i < shared.size(); i++) {
            weights.set(
                    shared.get(i),
                    wide.multiply(weights.get(shared.get(i)), at.shared().get(i)));
        }
        return weights;
    }

    /** In each band, the free points are the zeros of Σ t_i / d(s, x_i). */
    FreePoints<T> coordinatesOfParameters(List<Scaled<T>> t) {
        List<Band> bands =
                layout.cone.bands().stream().filter(band -> band.size() > 1).toList();
        List<Points<T>> free = context.parallelism.tabulate(
                "free points",
                bands.size(),
                4L * layout.n() / layout.cone.bands().size(),
                r -> {
                    Band band = bands.get(r);
                    List<T> poles = chart.nodes().subList(band.start(), band.end());
                    List<Scaled<T>> residues = Lists.zip(
                            t.subList(band.start(), band.end()), poles, (ti, u) -> wide.divide(ti, chart.stretch(u)));
                    return zeros(
                            poles, residues, IntStream.range(0, band.size() - 1).toArray());
                });
        return new FreePoints<>(Points.join(free), Lists.map(layout.cone.shared(), t::get));
    }

    /** The residues of the free points' equation: t_j = ∏ |d(x_j, s)| / ∏ |d(x_j, x_i)| in j's band, whose first is 1. */
    public List<Scaled<T>> parameters(FreePoints<T> at) {
        List<Scaled<T>> t = Lists.filled(layout.n(), wide.one());
        int used = 0;
        for (Band band : layout.cone.bands()) {
            if (band.size() > 1) {
                Points<T> nodes = chart.points(chart.nodes().subList(band.start(), band.end()));
                List<Scaled<T>> residues =
                        chart.quotient(nodes, List.of(at.free().slice(used, used + band.size() - 1)), List.of(nodes));
                for (int i = 1; i < band.size(); i++) {
                    t.set(band.start() + i, wide.divide(residues.get(i), residues.get(0)));
                }
                used += band.size() - 1;
            }
        }
        for (int i = 0; i < at.shared().size(); i++) {
            t.set(layout.cone.shared().get(i), at.shared().get(i));
        }
        return t;
    }

    /** The member at these coordinates as exact parameters, which a result can record. */
    public Member.Parameters member(FreePoints<T> at) {
        return new Member.Parameters(layout.inGivenOrder(Lists.map(parameters(at), context::toLiteral)));
    }

    /** The coordinates of weights in the cone. */
    public FreePoints<T> coordinatesOfWeights(List<Scaled<T>> weights) {
        return layout.m() == 0 ? coordinatesOfParameters(weights) : withShares(freePoints(rowMasses(weights)), weights);
    }

    /** v_j = ω_j ∏ d(x_j, y_k)², the squared entries m + 1 of the eigenvectors up to a factor; shared points aside. */
    List<Scaled<T>> rowMasses(List<Scaled<T>> weights) {
        return Lists.zip(weights, chart.leadingProducts(), (w, p) -> wide.multiply(w, wide.multiply(p, p)));
    }

    /** The residues, on the unshared nodes, of the function whose zeros are the leading points and the free points. */
    List<Scaled<T>> residues(List<Scaled<T>> rowMasses) {
        return Lists.map(layout.unshared, j -> wide.multiply(rowMasses.get(j), chart.secularFactor(j)));
    }

    /** The zeros inside the bands of that function, for any positive v. */
    public Points<T> freePoints(List<Scaled<T>> rowMasses) {
        int[] gaps = Arrays.stream(layout.gaps())
                .map(j -> Collections.binarySearch(layout.unshared, j))
                .toArray();
        return zeros(Lists.map(layout.unshared, chart.nodes()::get), residues(rowMasses), gaps);
    }

    /** A shared point's t is its weight over what t = 1 would give, on the scale of the heaviest other node. */
    public FreePoints<T> withShares(Points<T> free, List<Scaled<T>> weights) {
        List<Integer> shared = layout.cone.shared();
        if (shared.isEmpty()) {
            return new FreePoints<>(free, List.of());
        }
        List<Scaled<T>> ratios = Lists.zip(
                weights, weights(new FreePoints<>(free, Collections.nCopies(shared.size(), wide.one()))), wide::divide);
        int reference = context.rounds()
                ? Collections.max(layout.unshared, Comparator.comparing(weights::get, wide::compare))
                : layout.unshared.get(0);
        return new FreePoints<>(free, Lists.map(shared, j -> wide.divide(ratios.get(j), ratios.get(reference))));
    }

    /** The point that lies a share of the way across the gap after a node, given also what is left of 1. */
    public Points<T> across(int gap, T share, T rest) {
        boolean fromRight = context.field.compare(share, rest) > 0;
        int near = fromRight ? gap + 1 : gap;
        return new Points<>(
                List.of(chart.nodes().get(near)),
                List.of(chart.offsetToward(near, fromRight ? gap : gap + 1, fromRight ? rest : share)));
    }

    private Points<T> zeros(List<T> poles, List<Scaled<T>> residues, int[] gaps) {
        if (gaps.length == 0) {
            return chart.points(List.of());
        }
        if (context.rounds() || poles.size() == 2) {
            return Secular.zeros(context, poles, residues, gaps);
        }
        OrderedField<T> field = context.field;
        return chart.points(RationalGuess.recover(
                        context,
                        "a point of the trailing spectrum",
                        fine -> {
                            Points<BigFloat> zeros = Secular.zeros(
                                    fine,
                                    Lists.map(poles, x -> fine.field.from(field.toRational(x))),
                                    Lists.map(residues, t -> fine.from(wide.toRational(t))),
                                    gaps);
                            // The data's scale goes along, as the measure of a zero at 0.
                            return Lists.concat(
                                    Lists.tabulate(gaps.length, i -> zeros.value(fine.field, i)),
                                    List.of(fine.field.from(wide.toRational(chart.scale()))));
                        },
                        true,
                        zeros -> IntStream.range(0, gaps.length)
                                .allMatch(i -> isZeroInGap(poles, residues, gaps[i], zeros.get(i))))
                .subList(0, gaps.length));
    }

    private boolean isZeroInGap(List<T> poles, List<Scaled<T>> residues, int gap, T s) {
        OrderedField<T> field = context.field;
        return field.compare(poles.get(gap), s) < 0
                && field.compare(s, poles.get(gap + 1)) < 0
                && field.isZero(field.sum(
                        Lists.zip(residues, poles, (t, x) -> field.divide(t.mantissa(), field.subtract(s, x)))));
    }

    /** The parameters of exact weights. They may be rational where the free points are not. */
    List<Scaled<T>> exactParameters(List<Scaled<T>> weights) {
        List<T> guess = RationalGuess.recover(
                context,
                "a parameter",
                fine -> {
                    var rounded = new Conversions<>(Chart.of(layout, fine));
                    FreePoints<BigFloat> at =
                            rounded.coordinatesOfWeights(Lists.map(weights, w -> fine.from(wide.toRational(w))));
                    return Lists.map(rounded.parameters(at), Scaled::mantissa);
                },
                false,
                t -> wide.normalised(factoredWeights(Lists.map(t, wide::of))).equals(wide.normalised(weights)));
        return Lists.map(guess, wide::of);
    }
}
