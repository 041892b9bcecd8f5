package org.wendroff.internal.geometry.line;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.Powers;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.internal.problem.Problems;
import org.wendroff.port.kernel.Points;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** The line, scaled by an even power of two so that its points are near 1. The stretch is that power's root. */
final class LineChart<T> extends Chart<T> {
    private final long shift;
    private final Scaled<T> stretch;

    LineChart(InterlacedSpectra spectra, NumericContext<T> context) {
        super(spectra, context);
        this.shift = wide.shiftOf(List.of(scale()));
        this.stretch = wide.of(field.one(), shift / 2);
    }

    /** The matrix whose eigenvalues are the points, from the one whose eigenvalues are their coordinates. */
    JacobiRecurrence<T> unscale(JacobiRecurrence<T> matrix) {
        return shift == 0
                ? matrix
                : new JacobiRecurrence<>(
                        Lists.map(matrix.beta(), beta -> wide.of(beta.mantissa(), beta.exponent() + shift)),
                        Lists.map(matrix.gamma(), gamma -> wide.of(gamma.mantissa(), gamma.exponent() + 2 * shift)));
    }

    @Override
    public T coordinate(Real point) {
        return wide.narrow(context.point(point, scale()), shift);
    }

    @Override
    public Scaled<T> stretch(T coordinate) {
        return stretch;
    }

    @Override
    protected Scaled<T> stretchPower(Points<T> points, int i, long exponent) {
        return wide.of(stretch.mantissa(), stretch.exponent() * exponent);
    }

    @Override
    protected Scaled<T> stretchProduct(Points<T> points) {
        return stretchPower(points, 0, points.size());
    }

    @Override
    public Scaled<T> value(T coordinate) {
        return wide.of(coordinate, shift);
    }

    @Override
    public Scaled<T> secularFactor(int node) {
        return wide.one();
    }

    @Override
    public T offsetToward(int from, int neighbour, T fraction) {
        return field.multiply(fraction, field.subtract(nodes().get(neighbour), nodes().get(from)));
    }

    @Override
    public Scaled<T> conditionDivisor(List<T> y, List<Scaled<T>> d, int k) {
        return d.get(k);
    }

    /** The change is that of the trace. */
    @Override
    public Quantities<T> closing(Spectrum block) {
        if (block.size() < spectra.n()) {
            return Quantities.relative(List.of());
        }
        Optional<Rational> exact = Problems.trace(block)
                .flatMap(after -> Problems.trace(spectra.problem.spectrum()).map(after::subtract));
        return Quantities.relative(List.of(exact.map(context::from)
                .orElseGet(() -> value(field.sum(Lists.zip(modified(), nodes(), field::subtract))))));
    }

    /** Σ ω_j x_j^k for k = 0 … 2n − 1. */
    @Override
    public List<Quantities<T>> moments(List<Scaled<T>> weights) {
        List<Scaled<T>> x = Lists.map(nodes(), this::value);
        UnaryOperator<List<Scaled<T>>> sums =
                at -> Powers.rows(context.parallelism, weights, at, 2 * at.size(), wide::multiply, wide::sum);
        return List.of(Quantities.cancelling(sums.apply(x), () -> sums.apply(Lists.map(x, wide::abs))));
    }

    /** The rows x_j^k P_m(x_j) for k = 0 … m − 1. */
    @Override
    public List<Quantities<T>> system(Spectrum block) {
        List<Scaled<T>> x = Lists.map(spectra.nodes, context::from);
        List<Scaled<T>> y = Lists.map(block.points(), context::from);
        List<Scaled<T>> first = Lists.map(x, node -> wide.product(Lists.map(y, zero -> wide.subtract(node, zero))));
        return Powers.rows(context.parallelism, first, x, y.size(), wide::multiply, Quantities::relative);
    }
}
