package org.wendroff.internal.geometry.circle;

import java.util.List;
import java.util.function.Supplier;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.geometry.ExactBuilder;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lists;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Complex;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** CMV matrices in a number field. */
record ExactCircleBuilder<T>(CircleChart<T> chart, ExactContext<T> context)
        implements ExactBuilder<T, CmvRecurrence<T>> {
    @Override
    public CmvRecurrence<T> build(Supplier<List<Scaled<T>>> member, Supplier<FreePoints<T>> freePoints) {
        List<Scaled<T>> weights = member.get();
        context.requireAffordable(weights.size(), context.wide.sum(weights));
        return chart.closed(Schur.orthogonalise(chart, weights));
    }

    /** Ψ has those zeros if it has the coefficients of their product. */
    @Override
    public boolean hasSpectrum(CmvRecurrence<T> matrix, Spectrum spectrum) {
        var complexes = new Complexes<>(context.wide);
        Complex<Scaled<T>> zero = complexes.of(context.wide.zero());
        List<Complex<Scaled<T>>> product = List.of(complexes.of(context.wide.one()));
        for (Real point : spectrum.points()) {
            Complex<Scaled<T>> z = chart.point(chart.coordinate(point)).map(context.wide::of);
            product = Lists.zip(
                    Lists.concat(List.of(zero), product),
                    Lists.concat(product, List.of(zero)),
                    (shifted, own) -> complexes.subtract(shifted, complexes.multiply(z, own)));
        }
        return product.equals(matrix.characteristic(context, spectrum.size()));
    }

    @Override
    public List<Scaled<T>> eigenvalues(CmvRecurrence<T> matrix, int order) {
        throw context.cannotHold("the angle of a zero");
    }
}
