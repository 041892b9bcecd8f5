package org.wendroff.internal.matrix;

import java.util.List;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.problem.Model;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** A user's matrix or chain as coefficients. */
public final class Models {
    private Models() {}

    /** Rounded once. On the circle each pair (α, ρ), and the boundary, is scaled to length 1. */
    public static <T> Coefficients<Scaled<T>> coefficients(NumericContext<T> context, Model model) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        if (!(model instanceof Model.Cmv cmv)) {
            Model.Jacobi jacobi =
                    model instanceof Model.MassesAndSprings chain ? chain.toJacobi() : (Model.Jacobi) model;
            return new Coefficients.Jacobi<>(jacobi.beta(), jacobi.gamma()).map(wide::from);
        }
        return normalised(
                context,
                Lists.map(cmv.alpha(), a -> a.map(wide::from)),
                Lists.map(cmv.rhoSquared(), wide::from),
                onCircle(context, cmv.boundary()));
    }

    /** The matrix with each pair (α, ρ) scaled to length 1. */
    public static <T> Coefficients<Scaled<T>> normalised(
            NumericContext<T> context,
            List<Complex<Scaled<T>>> alpha,
            List<Scaled<T>> rhoSquared,
            Complex<Scaled<T>> boundary) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        var complexes = new Complexes<>(wide);
        List<Scaled<T>> norms = Lists.zip(alpha, rhoSquared, (a, r) -> wide.add(complexes.norm(a), r));
        return new Coefficients.Verblunsky<>(
                Lists.zip(alpha, context.roots(norms), (a, length) -> a.map(part -> wide.divide(part, length))),
                Lists.zip(rhoSquared, norms, wide::divide),
                boundary);
    }

    /** The point of the unit circle in this direction. */
    public static <T> Complex<Scaled<T>> onCircle(NumericContext<T> context, Complex<Rational> direction) {
        return Complexes.unit(context.real(), direction.map(context.field::from))
                .map(context.wide::of);
    }
}
