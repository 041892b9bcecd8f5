package org.wendroff.internal.kernel;

import java.util.List;
import java.util.function.Function;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Scaled;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Complex;

/** Runs the loops in another number type, for a backend whose own numbers are slower. Converting costs O(n). */
public final class ConvertedKernels<T, U> extends Kernels<T> {
    private final Kernels<U> inner;
    private final Function<T, U> in;
    private final Function<U, T> out;

    /** Neither type may have a bounded exponent. */
    public ConvertedKernels(OrderedField<T> field, Kernels<U> inner, Function<T, U> in, Function<U, T> out) {
        super(field, inner.parallelism);
        this.inner = inner;
        this.in = in;
        this.out = out;
    }

    @Override
    public List<Scaled<T>> distanceProducts(Points<T> points, Points<T> others) {
        return Lists.map(
                inner.distanceProducts(points.map(in), others.map(in)),
                product -> new Scaled<>(out.apply(product.mantissa()), 0));
    }

    @Override
    public List<PoleSums<T>> poleSums(List<T> poles, List<T> residues, Points<T> points, int[] gaps) {
        return Lists.map(
                inner.poleSums(Lists.map(poles, in), Lists.map(residues, in), points.map(in), gaps),
                sums -> new PoleSums<>(
                        out.apply(sums.left()),
                        out.apply(sums.leftSlope()),
                        out.apply(sums.right()),
                        out.apply(sums.rightSlope())));
    }

    @Override
    public Coefficients.Jacobi<T> lineSweep(List<T> nodes, List<T> weights) {
        return inner.lineSweep(Lists.map(nodes, in), Lists.map(weights, in)).map(out);
    }

    @Override
    public Coefficients.Verblunsky<T> circleSweep(List<Complex<T>> nodes, List<T> weights, T tiny) {
        return inner.circleSweep(Lists.map(nodes, z -> z.<U>map(in)), Lists.map(weights, in), in.apply(tiny))
                .map(out);
    }

    @Override
    public int[] sturmCounts(Coefficients.Jacobi<T> matrix, List<T> points) {
        return inner.sturmCounts(matrix.map(in), Lists.map(points, in));
    }

    @Override
    public int[] phaseCounts(Coefficients.Verblunsky<T> matrix, List<Complex<T>> points, T tiny) {
        return inner.phaseCounts(matrix.map(in), Lists.map(points, z -> z.<U>map(in)), in.apply(tiny));
    }
}
