package org.wendroff.internal.geometry.circle;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** From an autocorrelation μ_k = ∫ z^k to Verblunsky coefficients. It loses as many digits as the product of the ρ² has zeros, and more. */
final class Levinson {
    private Levinson() {}

    /**
     * Φ_{k+1} integrates to 0 and Φ*_k to ‖Φ_k‖², so conj(α_k) = ∫ z Φ_k / ‖Φ_k‖². The matrix ends at a ρ² that is not
     * positive. Its boundary is 1, unless there is one more moment than its order needs.
     */
    static <S> CmvRecurrence<S> recurrence(RuleContext<S> context, List<Complex<Scaled<S>>> moments, int order) {
        ExtendedRangeArithmetic<S> wide = context.wide();
        var complexes = new Complexes<>(wide);
        List<Complex<Scaled<S>>> alpha = new ArrayList<>();
        List<Scaled<S>> rhoSquared = new ArrayList<>();
        Complex<Scaled<S>> boundary = complexes.of(wide.one());
        List<Complex<Scaled<S>>> phi = List.of(boundary);
        Scaled<S> norm = moments.get(0).re();
        for (int k = 1; k < moments.size() && wide.isPositive(norm); k++) {
            context.afford(4L * order * order, norm);
            Complex<Scaled<S>> integral = complexes.sum(Lists.zip(phi, moments.subList(1, k + 1), complexes::multiply));
            Complex<Scaled<S>> a = complexes.conjugate(complexes.scale(integral, wide.divide(wide.one(), norm)));
            if (k == order) {
                boundary = a;
            } else {
                alpha.add(a);
                rhoSquared.add(wide.subtract(wide.one(), complexes.norm(a)));
                norm = wide.multiply(norm, Lists.last(rhoSquared));
                phi = CmvRecurrence.step(complexes, phi, a);
            }
        }
        return CmvRecurrence.of(new VerblunskyCoefficients<>(alpha, rhoSquared, boundary));
    }
}
