package org.wendroff.port.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/**
 * The generic loops that solve a matrix's recurrence at a point, down from its first row and up from its last. A solution
 * is a pair of numbers in each row. No step divides, so the squared entry of an eigenvector is the pair's {@link #size} over
 * the product of the couplings crossed so far.
 *
 * @param <P> the type of the points
 */
abstract class Shooting<T, P> {
    final ExtendedRangeArithmetic<T> wide;
    final List<Scaled<T>> couplings;
    private final Parallelism parallelism;

    private Shooting(OrderedField<T> field, Parallelism parallelism, List<T> couplings) {
        this.wide = new ExtendedRangeArithmetic<>(field);
        this.parallelism = parallelism;
        this.couplings = Lists.map(couplings, wide::of);
    }

    abstract Complex<Scaled<T>> start(boolean down);

    /** Crosses the coupling between the rows k and k + 1. */
    abstract Complex<Scaled<T>> step(P point, int k, boolean down, Complex<Scaled<T>> pair);

    abstract Scaled<T> size(Complex<Scaled<T>> pair);

    /** The Wronskian of the two solutions, which is the same in every row but for rounding. */
    abstract Scaled<T> determinant(P point, int row, Complex<Scaled<T>> down, Complex<Scaled<T>> up);

    final List<Scaled<T>> determinants(List<P> points) {
        int last = couplings.size();
        return parallelism.tabulate(
                "counting eigenvalues",
                points.size(),
                last + 1,
                i -> determinant(points.get(i), last, Lists.last(solution(points.get(i), true, last)), start(false)));
    }

    final List<RowMass<T>> masses(List<P> points, List<Integer> twists, int row) {
        int last = couplings.size();
        return parallelism.tabulate("weights", points.size(), 4L * (last + 1), i -> {
            P point = points.get(i);
            List<Complex<Scaled<T>>> down = solution(point, true, twists.isEmpty() ? last : twists.get(i));
            List<Complex<Scaled<T>>> up = solution(point, false, twists.isEmpty() ? last : last - twists.get(i));
            List<Scaled<T>> above = Lists.map(down, this::size);
            List<Scaled<T>> below = Lists.map(up, this::size);
            int twist =
                    twists.isEmpty() ? peak(Lists.zip(above, Lists.reversed(below), wide::multiply)) : twists.get(i);
            return new RowMass<>(
                    mass(above.subList(0, twist + 1), below.subList(0, last - twist + 1), row),
                    twist,
                    determinant(point, twist, down.get(twist), up.get(last - twist)));
        });
    }

    /** The pairs in the order in which so many steps reach them. */
    private List<Complex<Scaled<T>>> solution(P point, boolean down, int steps) {
        List<Complex<Scaled<T>>> pairs = new ArrayList<>(List.of(start(down)));
        for (int k = 0; k < steps; k++) {
            pairs.add(step(point, down ? k : couplings.size() - 1 - k, down, pairs.get(k)));
        }
        return pairs;
    }

    private int peak(List<Scaled<T>> values) {
        return IntStream.range(0, values.size())
                .boxed()
                .max(Comparator.comparing(values::get, wide::compare))
                .orElseThrow();
    }

    /** Both lists of sizes end at the twist, where each solution is scaled to the size of the other. */
    private Scaled<T> mass(List<Scaled<T>> above, List<Scaled<T>> below, int row) {
        int twist = above.size() - 1;
        List<Scaled<T>> squares = Lists.filled(couplings.size() + 1, wide.zero());
        Scaled<T> factor = Lists.last(below);
        for (int k = twist; k >= 0; k--) {
            factor = k == twist ? factor : wide.multiply(factor, couplings.get(k));
            squares.set(k, wide.multiply(factor, above.get(k)));
        }
        factor = Lists.last(above);
        for (int k = twist + 1; k < squares.size(); k++) {
            factor = wide.multiply(factor, couplings.get(k - 1));
            squares.set(k, wide.multiply(factor, below.get(couplings.size() - k)));
        }
        Scaled<T> total = wide.sum(squares);
        return wide.isZero(total) ? total : wide.divide(squares.get(row), total);
    }

    /** The pair is the minor of J − x that ends before the row, and the minor before that times its γ. */
    static final class OnLine<T> extends Shooting<T, T> {
        private final List<T> beta;
        private final OrderedField<T> field;

        OnLine(OrderedField<T> field, Parallelism parallelism, JacobiCoefficients<T> matrix) {
            super(field, parallelism, matrix.gamma());
            this.field = field;
            this.beta = matrix.beta();
        }

        @Override
        Complex<Scaled<T>> start(boolean down) {
            return new Complex<>(wide.one(), wide.zero());
        }

        @Override
        Complex<Scaled<T>> step(T x, int k, boolean down, Complex<Scaled<T>> pair) {
            return new Complex<>(minor(x, down ? k : k + 1, pair), wide.multiply(couplings.get(k), pair.re()));
        }

        private Scaled<T> minor(T x, int row, Complex<Scaled<T>> pair) {
            return wide.subtract(wide.multiply(wide.of(field.subtract(beta.get(row), x)), pair.re()), pair.im());
        }

        @Override
        Scaled<T> size(Complex<Scaled<T>> pair) {
            return wide.multiply(pair.re(), pair.re());
        }

        @Override
        Scaled<T> determinant(T x, int row, Complex<Scaled<T>> down, Complex<Scaled<T>> up) {
            return wide.subtract(wide.multiply(minor(x, row, down), up.re()), wide.multiply(down.re(), up.im()));
        }
    }

    /** The pair is that of {@link SzegoShears}. Going up it is conjugated, and −conj(α) stands for α. */
    static final class OnCircle<T> extends Shooting<T, Complex<T>> {
        private final SzegoShears<Scaled<T>> matrix;
        private final Complexes<Scaled<T>> complexes = new Complexes<>(wide);

        OnCircle(OrderedField<T> field, Parallelism parallelism, SzegoShears<T> matrix) {
            super(field, parallelism, matrix.couplings());
            this.matrix = matrix.map(wide::of);
        }

        @Override
        Complex<Scaled<T>> start(boolean down) {
            return down ? complexes.of(wide.one()) : matrix.end();
        }

        @Override
        Complex<Scaled<T>> step(Complex<T> half, int k, boolean down, Complex<Scaled<T>> pair) {
            Complex<Scaled<T>> turned = complexes.multiply(half.map(wide::of), pair);
            boolean swaps = matrix.swaps().get(k) == down;
            Scaled<T> slope = matrix.slopes().get(k);
            Scaled<T> x = swaps ? turned.im() : turned.re();
            Scaled<T> y = wide.add(swaps ? turned.re() : turned.im(), wide.multiply(slope, x));
            x = wide.add(wide.multiply(couplings.get(k), x), wide.multiply(slope, y));
            return swaps ? new Complex<>(y, x) : new Complex<>(x, y);
        }

        @Override
        Scaled<T> size(Complex<Scaled<T>> pair) {
            return complexes.norm(pair);
        }

        @Override
        Scaled<T> determinant(Complex<T> half, int row, Complex<Scaled<T>> down, Complex<Scaled<T>> up) {
            return complexes
                    .multiply(complexes.multiply(half.map(wide::of), down), up)
                    .im();
        }
    }
}
