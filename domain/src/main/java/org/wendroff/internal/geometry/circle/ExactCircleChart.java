package org.wendroff.internal.geometry.circle;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Fractions;
import org.wendroff.internal.number.Lists;
import org.wendroff.value.Complex;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** The circle in a field that holds its half angles. The cut lies a rational point's angle before the first point. */
final class ExactCircleChart<T> extends CircleChart<T> {
    private final ExactContext<T> exact;
    /** e^(−iθ/2) of the cut. */
    private final Complex<T> fromCut;

    private final Map<T, T> stretches = new ConcurrentHashMap<>();
    private final Map<Real, T> coordinates = new ConcurrentHashMap<>();

    ExactCircleChart(InterlacedSpectra spectra, ExactContext<T> context) {
        super(spectra, context);
        context.requireAffordable(spectra.n(), wide.one());
        this.exact = context;
        List<Real> merged = spectra.points();
        Rational gap = merged.get(0)
                .plusTurns(1)
                .approximate(64 + 4 * spectra.sharedDigits())
                .subtract(Lists.last(merged).approximate(64 + 4 * spectra.sharedDigits()));
        // (k + i)/(k − i) has an angle below 2/k, and is to be half the way from the cut.
        Rational k = Fractions.simplestBetween(
                Rational.of(5).divide(gap), Rational.of(10).divide(gap));
        Complex<T> lead = complexes.divide(
                new Complex<>(field.from(k), field.one()), new Complex<>(field.from(k), field.from(-1)));
        this.fromCut = complexes.multiply(lead, complexes.conjugate(context.halfAngle(merged.get(0))));
    }

    @Override
    Complex<T> cut() {
        return complexes.conjugate(complexes.multiply(fromCut, fromCut));
    }

    @Override
    public T coordinate(Real point) {
        return coordinates.computeIfAbsent(point, angle -> {
            Complex<T> half = complexes.multiply(exact.halfAngle(angle), fromCut);
            T u = field.negate(field.divide(half.re(), half.im()));
            stretches.put(u, field.abs(half.im()));
            return u;
        });
    }

    @Override
    public Scaled<T> stretch(T u) {
        return wide.of(Objects.requireNonNull(stretches.get(u), "only given points have a stretch"));
    }

    @Override
    Complex<T> onCircle(Complex<T> nearlyUnit) {
        return nearlyUnit;
    }

    @Override
    public Scaled<T> value(T u) {
        throw exact.cannotHold("an angle");
    }

    @Override
    public T offsetToward(int from, int neighbour, T fraction) {
        throw exact.cannotHold("the point at a share of an arc");
    }
}
