package org.wendroff.internal.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Points;
import org.wendroff.spectrum.Band;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The formulas between parameters t, free points and weights ω. All lists of n values are in node order. */
public abstract sealed class Conversions<T> permits ExactConversions, RoundedConversions {

    public final Chart<T> chart;

    final InterlacedSpectra spectra;
    final ExtendedRangeArithmetic<T> wide;
    private final NumericContext<T> context;

    Conversions(Chart<T> chart) {
        this.chart = chart;
        this.spectra = chart.spectra;
        this.context = chart.context;
        this.wide = chart.wide;
    }

    public final MemberForms<T> ofParameters(List<Scaled<T>> t) {
        return forms(() -> t, new Lazy<>(() -> freePointsOfParameters(t)));
    }

    public final MemberForms<T> ofFreePoints(FreePoints<T> at) {
        return forms(new Lazy<>(() -> parameters(at)), () -> at);
    }

    private MemberForms<T> forms(Supplier<List<Scaled<T>>> t, Supplier<FreePoints<T>> at) {
        return new MemberForms<>(new Lazy<>(() -> paperWeights(t.get(), at)), t, at);
    }

    /** The weights are trusted to lie in the cone. With no leading spectrum they are their own parameters. */
    public final MemberForms<T> ofWeights(List<Scaled<T>> weights) {
        if (spectra.m() == 0) {
            return ofParameters(weights);
        }
        Supplier<FreePoints<T>> at = new Lazy<>(() -> freePointsOfWeights(weights));
        return new MemberForms<>(() -> weights, new Lazy<>(() -> parametersOfWeights(weights, at)), at);
    }

    /** The weights of these parameters, whose free points are at hand if they help. */
    abstract List<Scaled<T>> paperWeights(List<Scaled<T>> t, Supplier<FreePoints<T>> at);

    abstract List<Scaled<T>> parametersOfWeights(List<Scaled<T>> weights, Supplier<FreePoints<T>> at);

    /** The zero of Σ t_i / (s − x_i) in each of these gaps, of which there is at least one. */
    abstract Points<T> secularZeros(List<T> poles, List<Scaled<T>> residues, int[] gaps);

    /** The unshared node on whose scale a shared point's weight is measured. */
    abstract int referenceNode(List<Scaled<T>> weights);

    /** The largest relative residual of weights in the cone. */
    public abstract Rational coneTolerance();

    /** The same at a precision that rounding the points cannot mislead, if this one can be and that is affordable. */
    abstract Optional<Conversions<?>> secondOpinion();

    /** The sum over all circuits, at one node: ω_j = t_j / ∏ |d(x_j, y_k)| · ∏_{bands without j} Σ t_i / |d(x_j, x_i)|. */
    Scaled<T> factoredWeight(int node, List<Scaled<T>> t) {
        T x = chart.nodes().get(node);
        List<Scaled<T>> factors = new ArrayList<>(List.of(t.get(node)));
        for (Band band : spectra.cone.bands()) {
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

    /** The weights without a root or an order. */
    final List<Scaled<T>> factoredWeights(List<Scaled<T>> t) {
        return context.parallelism.tabulate(
                "weights", spectra.n(), spectra.m() == 0 ? 1 : spectra.n(), j -> factoredWeight(j, t));
    }

    /** The weights up to a common factor. */
    public List<Scaled<T>> weights(FreePoints<T> at) {
        List<Scaled<T>> weights = new ArrayList<>(chart.quotient(
                chart.points(chart.nodes()),
                List.of(at.free()),
                List.of(chart.points(chart.leading()), chart.nodePoints(spectra.unshared))));
        List<Integer> shared = spectra.cone.shared();
        for (int i = 0; i < shared.size(); i++) {
            weights.set(
                    shared.get(i),
                    wide.multiply(weights.get(shared.get(i)), at.shared().get(i)));
        }
        return weights;
    }

    /** In each band, the free points are the zeros of Σ t_i / d(s, x_i). */
    private FreePoints<T> freePointsOfParameters(List<Scaled<T>> t) {
        List<Band> bands =
                spectra.cone.bands().stream().filter(band -> band.size() > 1).toList();
        List<Points<T>> free = context.parallelism.tabulate(
                "free points",
                bands.size(),
                4L * spectra.n() / spectra.cone.bands().size(),
                r -> {
                    Band band = bands.get(r);
                    List<T> poles = chart.nodes().subList(band.start(), band.end());
                    List<Scaled<T>> residues = Lists.zip(
                            t.subList(band.start(), band.end()), poles, (ti, u) -> wide.divide(ti, chart.stretch(u)));
                    return zeros(
                            poles, residues, IntStream.range(0, band.size() - 1).toArray());
                });
        return new FreePoints<>(Points.join(free), Lists.map(spectra.cone.shared(), t::get));
    }

    /** The residues of the free points' equation: t_j = ∏ |d(x_j, s)| / ∏ |d(x_j, x_i)| in j's band, whose first is 1. */
    public List<Scaled<T>> parameters(FreePoints<T> at) {
        List<Scaled<T>> t = Lists.filled(spectra.n(), wide.one());
        int used = 0;
        for (Band band : spectra.cone.bands()) {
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
            t.set(spectra.cone.shared().get(i), at.shared().get(i));
        }
        return t;
    }

    /** The parameters of these free points as a result can record them: exact, and in the order given. */
    public List<Rational> exactParameters(FreePoints<T> at) {
        return spectra.inGivenOrder(Lists.map(spectra.symmetry().mirrored(parameters(at)), context::toLiteral));
    }

    /** Refuses the parameters or the weights of a member that a symmetric problem does not have. */
    public final void requireSymmetry(List<Scaled<T>> values, boolean areParameters) {
        if (spectra.isSymmetric()) {
            spectra.symmetry().require(context, values, areParameters, coneTolerance());
        }
    }

    /** The free points of weights in the cone. */
    public FreePoints<T> freePointsOfWeights(List<Scaled<T>> weights) {
        return spectra.m() == 0 ? freePointsOfParameters(weights) : withShares(freePoints(rowMasses(weights)), weights);
    }

    /** v_j = ω_j ∏ d(x_j, y_k)², the squared entries m + 1 of the eigenvectors up to a factor; shared points aside. */
    List<Scaled<T>> rowMasses(List<Scaled<T>> weights) {
        return Lists.zip(weights, chart.leadingProducts(), (w, p) -> wide.multiply(w, wide.multiply(p, p)));
    }

    /** The residues, on the unshared nodes, of the function whose zeros are the leading points and the free points. */
    List<Scaled<T>> residues(List<Scaled<T>> rowMasses) {
        return Lists.map(spectra.unshared, j -> wide.multiply(rowMasses.get(j), chart.secularFactor(j)));
    }

    /** The zeros inside the bands of that function, for any positive v. */
    public Points<T> freePoints(List<Scaled<T>> rowMasses) {
        int[] gaps = Arrays.stream(spectra.gaps())
                .map(j -> Collections.binarySearch(spectra.unshared, j))
                .toArray();
        return zeros(Lists.map(spectra.unshared, chart.nodes()::get), residues(rowMasses), gaps);
    }

    /** A shared point's t is its weight over what t = 1 would give. */
    public FreePoints<T> withShares(Points<T> free, List<Scaled<T>> weights) {
        List<Integer> shared = spectra.cone.shared();
        if (shared.isEmpty()) {
            return new FreePoints<>(free, List.of());
        }
        List<Scaled<T>> ratios = Lists.zip(
                weights, weights(new FreePoints<>(free, Collections.nCopies(shared.size(), wide.one()))), wide::divide);
        int reference = referenceNode(weights);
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
        return gaps.length == 0 ? chart.points(List.of()) : secularZeros(poles, residues, gaps);
    }
}
