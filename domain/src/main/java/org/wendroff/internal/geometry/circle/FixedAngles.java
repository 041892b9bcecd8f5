package org.wendroff.internal.geometry.circle;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.rule.RuleContext;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Real;
import org.wendroff.value.Remedy;
import org.wendroff.value.Scaled;

/**
 * Makes one or two given points eigenvalues. With the unit numbers v_k = z Φ_k / Φ*_k, a point is one where
 * b_N v_{N−1} = 1, and v_{k+1} = z (v_k − conj(α_k)) / (1 − α_k v_k).
 */
final class FixedAngles<S> {
    private final RuleContext<S> context;
    private final ExtendedRangeArithmetic<S> wide;
    private final Complexes<Scaled<S>> complexes;

    FixedAngles(RuleContext<S> context) {
        this.context = context;
        this.wide = context.wide();
        this.complexes = new Complexes<>(wide);
    }

    VerblunskyCoefficients<Scaled<S>> matrix(VerblunskyCoefficients<Scaled<S>> measure, List<Real> angles) {
        List<Complex<Scaled<S>>> points = Lists.map(angles, context::point);
        List<Complex<Scaled<S>>> alpha = new ArrayList<>(measure.alpha());
        List<Scaled<S>> rhoSquared = new ArrayList<>(measure.rhoSquared());
        if (points.size() == 2) {
            // Möbius maps compose: a move by c after α is one by α′, with conj(α′) = (c + conj α) / (1 + α c).
            int last = alpha.size() - 1;
            Complex<Scaled<S>> move = leastMove(alpha, points, angles);
            Complex<Scaled<S>> divisor = onePlus(complexes.multiply(alpha.get(last), move));
            Complex<Scaled<S>> sum = complexes.add(move, complexes.conjugate(alpha.get(last)));
            alpha.set(last, complexes.conjugate(complexes.divide(sum, divisor)));
            Scaled<S> room = wide.subtract(wide.one(), complexes.norm(move));
            rhoSquared.set(last, wide.divide(wide.multiply(rhoSquared.get(last), room), complexes.norm(divisor)));
        }
        return new VerblunskyCoefficients<>(alpha, rhoSquared, complexes.conjugate(phase(alpha, points.get(0))));
    }

    private Complex<Scaled<S>> onePlus(Complex<Scaled<S>> value) {
        return new Complex<>(wide.add(wide.one(), value.re()), value.im());
    }

    /** v_{N−1} at a point. As 1 − α v = f, a step multiplies v by z conj(f) / f. */
    private Complex<Scaled<S>> phase(List<Complex<Scaled<S>>> alpha, Complex<Scaled<S>> z) {
        Complex<Scaled<S>> v = z;
        for (Complex<Scaled<S>> a : alpha) {
            context.afford(20L * alpha.size(), v.re());
            Complex<Scaled<S>> f = onePlus(complexes.negate(complexes.multiply(a, v)));
            v = complexes.multiply(complexes.multiply(z, v), complexes.divide(complexes.conjugate(f), f));
        }
        return v;
    }

    /**
     * The last α must give both points one phase. Those that do lie on an arc, and this is the move to the one nearest
     * the measure's own in the disc's hyperbolic metric. Let v / z be m e and m conj(e) at the two points. The move t m
     * takes e to u = (e − t) / (1 − t e), and u² must be z_2 / z_1.
     */
    private Complex<Scaled<S>> leastMove(
            List<Complex<Scaled<S>>> alpha, List<Complex<Scaled<S>>> points, List<Real> angles) {
        List<Complex<Scaled<S>>> phases = Lists.map(points, z -> phase(alpha, z));
        if (wide.isZero(complexes.norm(complexes.subtract(phases.get(0), phases.get(1))))) {
            return complexes.of(wide.zero());
        }
        List<Complex<Scaled<S>>> before = Lists.zip(phases, points, complexes::divide);
        context.requireNonZero(
                complexes.norm(complexes.subtract(before.get(0), before.get(1))),
                "no rule of %d nodes and degree %d has the nodes %s and %s, since both are nodes of one Szego rule of %d"
                        .formatted(
                                alpha.size() + 1,
                                alpha.size() - 1,
                                angles.get(0).toLiteral(),
                                angles.get(1).toLiteral(),
                                alpha.size()));
        Complex<Scaled<S>> e = upperRoot(complexes.divide(before.get(0), before.get(1)));
        Complex<Scaled<S>> u = upperRoot(complexes.divide(points.get(1), points.get(0)));
        Scaled<S> t = complexes
                .divide(complexes.subtract(e, u), onePlus(complexes.negate(complexes.multiply(e, u))))
                .re();
        return complexes.scale(complexes.divide(before.get(0), e), t);
    }

    /** The root in the upper half plane of a unit number other than 1. It lies along 1 + z, and along i (1 − z). */
    private Complex<Scaled<S>> upperRoot(Complex<Scaled<S>> z) {
        Complex<Scaled<S>> along =
                wide.signum(z.re()) > 0 ? onePlus(z) : new Complex<>(z.im(), wide.subtract(wide.one(), z.re()));
        Scaled<S> length = context.numbers()
                .squareRoots(List.of(complexes.norm(along)))
                .orElseThrow(() -> new InvalidInputException(
                        "two fixed nodes on the circle need square roots, which exact arithmetic lacks",
                        new Remedy.Rounding()))
                .get(0);
        return complexes.scale(along, wide.divide(wide.from(wide.signum(along.im()) < 0 ? -1 : 1), length));
    }
}
