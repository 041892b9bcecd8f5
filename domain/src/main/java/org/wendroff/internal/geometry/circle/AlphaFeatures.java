package org.wendroff.internal.geometry.circle;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Features;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.Quadrature;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.CmvOperator;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** The real parts of the α's, and their imaginary parts. */
record AlphaFeatures<T>(CircleChart<T> chart, RoundedContext<T> context) implements Features<T, CmvRecurrence<T>> {
    @Override
    public List<List<Scaled<T>>> halves(CmvRecurrence<T> matrix) {
        List<Complex<Scaled<T>>> alpha = matrix.whole().alpha();
        return List.of(Lists.map(alpha, Complex::re), Lists.map(alpha, Complex::im));
    }

    /** With v_k the phase of a node's eigenvector, ∂α_k / ∂ log ω = ω |φ_k|² (conj(v_k) − α_k). */
    @Override
    public List<List<T>> derivatives(CmvRecurrence<T> matrix) {
        var operator = new CmvOperator<>(context, matrix.whole());
        var complexes = new Complexes<>(context.real);
        List<Complex<T>> alpha = matrix.whole().map(context.wide::narrow).alpha();
        return Lists.map(chart.spectra.nodes, node -> {
            CmvOperator.Mode<T> mode = operator.mode(operator.position(node));
            List<Complex<T>> d = Lists.tabulate(
                    alpha.size(),
                    k -> complexes.scale(
                            complexes.subtract(complexes.conjugate(mode.phases().get(k)), alpha.get(k)),
                            context.wide.narrow(mode.masses().get(k))));
            return Lists.concat(Lists.map(d, Complex::re), Lists.map(d, Complex::im));
        });
    }

    @Override
    public Scaled<T> unit() {
        return context.wide.one();
    }

    @Override
    public CmvRecurrence<T> of(Model model) {
        return CmvRecurrence.of(context, CmvRecurrence.entriesOf(model));
    }

    @Override
    public CmvRecurrence<T> uniform() {
        ExtendedRangeArithmetic<T> wide = context.wide;
        int count = chart.spectra.n() - 1;
        return CmvRecurrence.of(new VerblunskyCoefficients<>(
                Collections.nCopies(count, new Complex<>(wide.zero(), wide.zero())),
                Collections.nCopies(count, wide.one()),
                chart.boundary(chart.nodes())));
    }

    @Override
    public CmvRecurrence<T> perturbed(CmvRecurrence<T> matrix, Supplier<Scaled<T>> noise) {
        var complexes = new Complexes<>(context.wide);
        return CmvRecurrence.normalised(
                context,
                Lists.map(matrix.whole().alpha(), a -> complexes.add(a, new Complex<>(noise.get(), noise.get()))),
                matrix.couplings(),
                matrix.whole().boundary());
    }

    @Override
    public CmvRecurrence<T> connected(CmvRecurrence<T> matrix) {
        Scaled<T> weak = context.wide.of(context.from(WEAK_COUPLING * WEAK_COUPLING));
        return CmvRecurrence.normalised(
                context,
                matrix.whole().alpha(),
                Lists.map(matrix.couplings(), rho -> context.wide.isZero(rho) ? weak : rho),
                matrix.whole().boundary());
    }

    /** The member whose free points are those that this matrix's weights would give. */
    @Override
    public FreePoints<T> memberNear(CmvRecurrence<T> matrix) {
        return new RoundedConversions<>(chart, context)
                .freePointsOfWeights(Quadrature.masses(context, matrix, chart.spectra, 0));
    }
}
