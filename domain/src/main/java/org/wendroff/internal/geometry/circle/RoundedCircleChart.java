package org.wendroff.internal.geometry.circle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Complex;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** The circle in floating point, where each point costs one sine and one cosine, however many separations it is in. */
final class RoundedCircleChart<T> extends CircleChart<T> {

    private final RoundedContext<T> rounded;
    private final RealArithmetic<T> real;
    private final T pi;
    private final Real first;
    private final T firstAngle;

    /** How far before the first point the cut lies: within half of either gap, so a cluster there keeps its digits. */
    private final T lead;

    private final Complex<T> cut;
    /** The first point and its nearest neighbour, if there is no room for the cut between them. */
    private final Optional<List<Real>> collisionAtTheCut;

    RoundedCircleChart(InterlacedSpectra spectra, RoundedContext<T> context) {
        super(spectra, context);
        this.rounded = context;
        this.real = context.real;
        this.pi = real.pi();
        List<Real> merged = spectra.points();
        this.first = merged.get(0);
        this.firstAngle = context.principalAngle(first);
        Optional<Real> nearest = neighbours(spectra, merged).stream()
                .min(Comparator.comparing(point -> real.abs(fromFirst(point)), real::compare));
        T gap = nearest.map(point -> real.abs(fromFirst(point))).orElse(pi);
        boolean hasRoom = wide.isPositive(wide.of(gap)) && wide.fits(wide.of(real.multiply(gap, gap)), 0, 16);
        this.collisionAtTheCut = nearest.filter(point -> !hasRoom).map(point -> List.of(point, first));
        this.lead = hasRoom ? real.scale(gap, -1) : real.epsilon();
        this.cut = Complexes.polar(real, real.subtract(firstAngle, lead));
    }

    /** The point after the first, and the candidates for that before it, of which the smaller leading spectra may have one. */
    private static List<Real> neighbours(InterlacedSpectra spectra, List<Real> merged) {
        List<Real> candidates =
                new ArrayList<>(merged.size() == 1 ? List.of() : List.of(merged.get(1), Lists.last(merged)));
        for (int block = 0; block < spectra.problem.leading().size() - 1; block++) {
            spectra.problem.leading().get(block).points().stream()
                    .filter(y -> !y.equals(merged.get(0)))
                    .forEach(candidates::add);
        }
        return candidates;
    }

    /** The shorter way from the first point. Across ±π each end is measured to there, which is exact. */
    private T fromFirst(Real point) {
        T angle = rounded.principalAngle(point);
        T difference = real.subtract(angle, firstAngle);
        if (real.compare(real.abs(difference), pi) <= 0) {
            return difference;
        }
        T halfTurn = real.signum(difference) > 0 ? pi : real.negate(pi);
        return real.subtract(real.subtract(angle, halfTurn), real.add(firstAngle, halfTurn));
    }

    @Override
    protected Optional<List<Real>> collision() {
        return collisionAtTheCut.or(super::collision);
    }

    @Override
    public T coordinate(Real point) {
        T half = real.scale(real.add(fromFirst(point), lead), -1);
        return real.negate(real.divide(real.cos(half), real.sin(half)));
    }

    @Override
    public Scaled<T> stretch(T u) {
        return wide.of(real.divide(real.one(), real.sqrt(onePlusProduct(u, u))));
    }

    /** One root serves them all. */
    @Override
    protected Scaled<T> stretchProduct(Points<T> points) {
        Scaled<T> norms = wide.product(Lists.tabulate(points.size(), j -> norm(points.value(real, j))));
        return wide.divide(wide.one(), wide.sqrt(real, norms));
    }

    /** An even power needs no root. */
    @Override
    protected Scaled<T> stretchPower(Points<T> points, int i, long exponent) {
        Scaled<T> norm = norm(points.value(real, i));
        return exponent % 2 == 0 ? wide.power(norm, -exponent / 2) : wide.power(wide.sqrt(real, norm), -exponent);
    }

    /** 1/h². */
    private Scaled<T> norm(T u) {
        return wide.of(onePlusProduct(u, u));
    }

    @Override
    public Scaled<T> value(T u) {
        T fromCut = real.scale(real.atan2(real.one(), real.negate(u)), 1);
        return wide.add(context.from(first), wide.of(real.subtract(fromCut, lead)));
    }

    /** e^(iφ/2) for the arc φ from the coordinate u to the larger v, given v − u to full accuracy. */
    Complex<T> halfArc(T u, T v, T difference) {
        T stretches = wide.narrow(wide.divide(wide.one(), wide.sqrt(real, wide.multiply(norm(u), norm(v)))));
        return complexes.scale(new Complex<>(onePlusProduct(u, v), difference), stretches);
    }

    /** An arc of φ from u ends at u + (1 + u²) sin(φ/2) / (cos(φ/2) − u sin(φ/2)). */
    @Override
    public T offsetToward(int from, int neighbour, T fraction) {
        T u = nodes().get(from);
        T v = nodes().get(neighbour);
        Complex<T> step =
                Complexes.polar(real, real.multiply(fraction, real.atan2(real.subtract(v, u), onePlusProduct(u, v))));
        return real.divide(
                real.multiply(onePlusProduct(u, u), step.im()), real.subtract(step.re(), real.multiply(u, step.im())));
    }

    @Override
    Complex<T> cut() {
        return cut;
    }

    @Override
    Complex<T> onCircle(Complex<T> nearlyUnit) {
        return Complexes.unit(real, nearlyUnit);
    }
}
