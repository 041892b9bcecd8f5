package org.wendroff.apfloat.internal;

import java.util.List;
import java.util.function.Function;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.PoleSums;
import org.wendroff.port.kernel.RowMass;
import org.wendroff.port.kernel.SzegoShears;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** Runs the loops in another number type, for a backend whose own numbers are slower. Converting costs O(n). */
record ConvertedKernels<T, U>(OrderedField<T> arithmetic, Kernels<U> inner, Function<T, U> in, Function<U, T> out)
        implements Kernels<T> {
    @Override
    public Parallelism parallelism() {
        return inner.parallelism();
    }

    @Override
    public List<Scaled<T>> distanceProducts(Points<T> points, Points<T> others) {
        return map(inner.distanceProducts(points.map(in), others.map(in)), this::converted);
    }

    @Override
    public List<PoleSums<T>> poleSums(List<T> poles, List<T> residues, Points<T> points, int[] gaps) {
        return map(
                inner.poleSums(map(poles, in), map(residues, in), points.map(in), gaps),
                sums -> new PoleSums<>(
                        out.apply(sums.left()),
                        out.apply(sums.leftSlope()),
                        out.apply(sums.right()),
                        out.apply(sums.rightSlope())));
    }

    @Override
    public JacobiCoefficients<T> lineSweep(List<T> nodes, List<T> weights) {
        return inner.lineSweep(map(nodes, in), map(weights, in)).map(out);
    }

    @Override
    public VerblunskyCoefficients<T> circleSweep(List<Complex<T>> nodes, List<T> weights, T tiny) {
        return inner.circleSweep(map(nodes, z -> z.<U>map(in)), map(weights, in), in.apply(tiny))
                .map(out);
    }

    @Override
    public JacobiCoefficients<T> leadingLineSweep(List<T> nodes, List<T> weights, int order) {
        return inner.leadingLineSweep(map(nodes, in), map(weights, in), order).map(out);
    }

    @Override
    public VerblunskyCoefficients<T> leadingCircleSweep(List<Complex<T>> nodes, List<T> weights, T tiny, int order) {
        return inner.leadingCircleSweep(map(nodes, z -> z.<U>map(in)), map(weights, in), in.apply(tiny), order)
                .map(out);
    }

    @Override
    public int[] sturmCounts(JacobiCoefficients<T> matrix, List<T> points) {
        return inner.sturmCounts(matrix.map(in), map(points, in));
    }

    @Override
    public int[] phaseCounts(VerblunskyCoefficients<T> matrix, List<Complex<T>> points, T tiny) {
        return inner.phaseCounts(matrix.map(in), map(points, z -> z.<U>map(in)), in.apply(tiny));
    }

    @Override
    public List<Scaled<T>> lineDeterminants(JacobiCoefficients<T> matrix, List<T> points) {
        return map(inner.lineDeterminants(matrix.map(in), map(points, in)), this::converted);
    }

    @Override
    public List<Scaled<T>> circleDeterminants(SzegoShears<T> matrix, List<Complex<T>> halves) {
        return map(inner.circleDeterminants(matrix.map(in), map(halves, h -> h.<U>map(in))), this::converted);
    }

    @Override
    public List<RowMass<T>> lineMasses(JacobiCoefficients<T> matrix, List<T> points, List<Integer> twists, int row) {
        return map(inner.lineMasses(matrix.map(in), map(points, in), twists, row), this::converted);
    }

    @Override
    public List<RowMass<T>> circleMasses(
            SzegoShears<T> matrix, List<Complex<T>> halves, List<Integer> twists, int row) {
        return map(inner.circleMasses(matrix.map(in), map(halves, h -> h.<U>map(in)), twists, row), this::converted);
    }

    private RowMass<T> converted(RowMass<U> entry) {
        return new RowMass<>(converted(entry.mass()), entry.twist(), converted(entry.determinant()));
    }

    /** Neither type has bounded exponents. */
    private Scaled<T> converted(Scaled<U> value) {
        return new Scaled<>(out.apply(value.mantissa()), 0);
    }

    private static <A, B> List<B> map(List<A> list, Function<A, B> function) {
        return list.stream().map(function).toList();
    }
}
