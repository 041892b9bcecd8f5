package org.wendroff.internal.chart;

import java.util.List;
import java.util.SplittableRandom;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** The line, scaled by an even power of two so that its points are near 1. The stretch is that power's root. */
public final class LineChart<T> extends Chart<T> {
    private final Scaled<T> scale;
    private final long shift;
    private final Scaled<T> stretch;
    private final boolean shaken;

    LineChart(InterlacedSpectra layout, NumericContext<T> context, boolean shaken) {
        super(layout, context);
        this.shaken = shaken;
        Scaled<T> largest =
                wide.max(wide.abs(context.from(layout.nodes.get(0))), wide.abs(context.from(Lists.last(layout.nodes))));
        this.scale = wide.isZero(largest) ? wide.one() : largest;
        this.shift = wide.shiftOf(List.of(scale));
        this.stretch = wide.of(field.one(), shift / 2);
    }

    /** The matrix whose eigenvalues are the points, from the one whose eigenvalues are their coordinates. */
    public Coefficients.Jacobi<Scaled<T>> unscale(Coefficients.Jacobi<Scaled<T>> matrix) {
        return shift == 0
                ? matrix
                : new Coefficients.Jacobi<>(
                        Lists.map(matrix.beta(), beta -> wide.of(beta.mantissa(), beta.exponent() + shift)),
                        Lists.map(matrix.gamma(), gamma -> wide.of(gamma.mantissa(), gamma.exponent() + 2 * shift)));
    }

    @Override
    public T coordinate(Real point) {
        Scaled<T> rounded = context.from(point);
        return wide.narrow(shaken && point.signum() != 0 ? wide.add(rounded, jolt(point)) : rounded, shift);
    }

    /** Less than ε times the scale, and the same for equal points. */
    private Scaled<T> jolt(Real point) {
        T share = context.from(new SplittableRandom(point.hashCode()).nextDouble(-1, 1));
        return wide.multiply(scale, wide.of(field.multiply(share, context.real().epsilon())));
    }

    @Override
    public Scaled<T> stretch(T coordinate) {
        return stretch;
    }

    @Override
    Scaled<T> stretchPower(T coordinate, long exponent) {
        return wide.of(stretch.mantissa(), stretch.exponent() * exponent);
    }

    @Override
    public Scaled<T> value(T coordinate) {
        return wide.of(coordinate, shift);
    }

    @Override
    public Scaled<T> scale() {
        return scale;
    }

    @Override
    public Scaled<T> secularFactor(int node) {
        return wide.one();
    }

    @Override
    public T offsetToward(int from, int neighbour, T fraction) {
        return field.multiply(fraction, field.subtract(nodes().get(neighbour), nodes().get(from)));
    }
}
