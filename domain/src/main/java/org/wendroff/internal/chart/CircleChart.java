package org.wendroff.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Complex;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/**
 * The circle, cut just before its first point and unrolled by u = −cot(θ/2), with θ measured from the cut. Then
 * h = sin(θ/2) = 1/√(1 + u²), and each point costs one sine and one cosine, however many separations it is in.
 */
public final class CircleChart<T> extends Chart<T> {
    private final RealArithmetic<T> real;
    private final Complexes<T> complexes;
    private final T pi;
    private final Real first;
    private final T firstAngle;

    /** How far before the first point the cut lies: within half of either gap, so a cluster there keeps its digits. */
    private final T lead;

    private final Complex<T> cut;
    private final boolean endsCollide;

    CircleChart(InterlacedSpectra layout, NumericContext<T> context) {
        super(layout, context);
        this.real = context.real();
        this.complexes = new Complexes<>(real);
        this.pi = real.pi();
        List<Real> merged = layout.merge(layout.nodes, layout.leading);
        this.first = merged.get(0);
        this.firstAngle = principal(context, first);
        T gap = merged.size() == 1 ? pi : real.abs(fromFirst(merged.get(1)));
        for (Real neighbour : lastPoints(layout, merged)) {
            T distance = real.abs(fromFirst(neighbour));
            gap = real.compare(distance, gap) < 0 ? distance : gap;
        }
        this.endsCollide = !wide.isPositive(wide.of(gap)) || !wide.fits(wide.of(real.multiply(gap, gap)), 0, 16);
        this.lead = endsCollide ? real.epsilon() : real.scale(gap, -1);
        this.cut = Complexes.polar(real, real.subtract(firstAngle, lead));
    }

    /** The candidates for the point just before the first, of which the smaller leading spectra may have one. */
    private static List<Real> lastPoints(InterlacedSpectra layout, List<Real> merged) {
        List<Real> candidates = new ArrayList<>(merged.subList(Math.max(1, merged.size() - 1), merged.size()));
        for (int block = 0; block < layout.problem.leading().size() - 1; block++) {
            layout.problem.leading().get(block).points().stream()
                    .filter(y -> !y.equals(merged.get(0)))
                    .forEach(candidates::add);
        }
        return candidates;
    }

    /** An angle in [0, 4π), reduced exactly to [−π, π] and then rounded. */
    public static <T> T principal(NumericContext<T> context, Real angle) {
        long turns = Math.round(angle.doubleValue() / (2 * Math.PI));
        return context.wide.narrow(context.from(angle.plusTurns(-turns)));
    }

    /** The shorter way from the first point. Across ±π each end is measured to there, which is exact. */
    private T fromFirst(Real point) {
        T angle = principal(context, point);
        T difference = real.subtract(angle, firstAngle);
        if (real.compare(real.abs(difference), pi) <= 0) {
            return difference;
        }
        T halfTurn = real.signum(difference) > 0 ? pi : real.negate(pi);
        return real.subtract(real.subtract(angle, halfTurn), real.add(firstAngle, halfTurn));
    }

    @Override
    int firstCollision() {
        int inside = super.firstCollision();
        return inside < 0 && endsCollide ? layout.unshared.size() + layout.m() - 1 : inside;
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

    private T onePlusProduct(T u, T v) {
        return real.add(real.one(), real.multiply(u, v));
    }

    @Override
    public Scaled<T> value(T u) {
        T fromCut = real.scale(real.atan2(real.one(), real.negate(u)), 1);
        return wide.add(context.from(first), wide.of(real.subtract(fromCut, lead)));
    }

    /** The point itself: e^(iθ) = (u − i)/(u + i), turned to the cut. */
    public Complex<T> point(T u) {
        Complex<T> root = new Complex<>(u, real.from(-1));
        T norm = onePlusProduct(u, u);
        return complexes.multiply(cut, complexes.multiply(root, root).map(part -> real.divide(part, norm)));
    }

    /** b = −conj(Ψ(0)) of the monic polynomial Ψ with zeros at these coordinates. */
    public Complex<T> boundary(List<T> zeros) {
        Complex<T> atZero = complexes.product(Lists.map(zeros, u -> complexes.negate(point(u))));
        return Complexes.unit(real, complexes.negate(complexes.conjugate(atZero)));
    }

    /** e^(iφ/2) for the arc φ from the coordinate u to the larger v, given v − u to full accuracy. */
    public Complex<T> halfArc(T u, T v, T difference) {
        T stretches = wide.narrow(wide.multiply(stretch(u), stretch(v)));
        return complexes.scale(new Complex<>(onePlusProduct(u, v), difference), stretches);
    }

    @Override
    public Scaled<T> scale() {
        return wide.one();
    }

    /** cot((s − x)/2) less its value at y_1 is (1 + u_x²)(u_s − u_y) / ((u_s − u_x)(u_x − u_y)). */
    @Override
    public Scaled<T> secularFactor(int node) {
        T u = nodes().get(node);
        return wide.divide(
                wide.of(onePlusProduct(u, u)),
                wide.of(real.subtract(u, leading().get(0))));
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
}
