package org.wendroff.apfloat.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.port.kernel.Parallelism;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.PoleSums;
import org.wendroff.port.kernel.SzegoShears;
import org.wendroff.port.kernel.VerblunskyCoefficients;
import org.wendroff.value.Complex;
import org.wendroff.value.Scaled;

/** The loops that take most of a solve, on {@link Register}s. The counts and the masses keep their generic bodies. */
record RegisterKernels(LimbArithmetic arithmetic, Register.Format format, Parallelism parallelism)
        implements Kernels<LimbFloat> {
    /** The bits that a distance may lose to cancellation before it is taken from the bases and offsets: the decimals' spare digits. */
    private static final int SPARE_BITS = 6;

    RegisterKernels(LimbArithmetic arithmetic, Parallelism parallelism) {
        this(arithmetic, Register.Format.of(arithmetic.bits), parallelism);
    }

    private Register[] load(List<LimbFloat> values) {
        return values.stream().map(format::of).toArray(Register[]::new);
    }

    private static Scaled<LimbFloat> scaled(Register value) {
        return new Scaled<>(value.value(), 0);
    }

    /** A point of {@link Points}, and the rounded sum of its two parts. */
    private record Point(Register base, Register offset, Register value) {}

    private Point point(Points<LimbFloat> points, int i) {
        Register base = format.of(points.base().get(i));
        Register offset = format.of(points.offset().get(i));
        return new Point(base, offset, format.zero().add(base, offset));
    }

    @Override
    public List<Scaled<LimbFloat>> distanceProducts(Points<LimbFloat> points, Points<LimbFloat> others) {
        Point[] all = IntStream.range(0, others.size())
                .mapToObj(j -> point(others, j))
                .toArray(Point[]::new);
        return parallelism.tabulate("products", points.size(), all.length, i -> product(point(points, i), all));
    }

    private Scaled<LimbFloat> product(Point a, Point[] others) {
        Register product = format.of(LimbFloat.of(1));
        Register distance = format.zero();
        Register beside = format.zero();
        for (Point b : others) {
            if (distance.subtract(a.value, b.value).exponent() < a.value.exponent() - SPARE_BITS) {
                distance.add(distance.subtract(a.base, b.base), beside.subtract(a.offset, b.offset));
            }
            if (distance.sign() != 0) {
                product.multiply(product, distance);
            }
        }
        return scaled(product.abs());
    }

    @Override
    public List<PoleSums<LimbFloat>> poleSums(
            List<LimbFloat> poles, List<LimbFloat> residues, Points<LimbFloat> points, int[] gaps) {
        Register[] x = load(poles);
        Register[] t = load(residues);
        return parallelism.tabulate("free points", gaps.length, x.length, i -> {
            Point s = point(points, i);
            List<LimbFloat> left = sideSums(s, x, t, 0, gaps[i], x[gaps[i]]);
            List<LimbFloat> right = sideSums(s, x, t, gaps[i] + 2, x.length, x[gaps[i] + 1]);
            return new PoleSums<>(left.get(0), left.get(1), right.get(0), right.get(1));
        });
    }

    /** No exponent overflows here, so the slope takes its factor last. */
    private List<LimbFloat> sideSums(Point s, Register[] poles, Register[] residues, int from, int to, Register end) {
        Register sum = format.zero();
        Register slope = format.zero();
        Register distance = format.zero();
        Register term = format.zero();
        for (int j = from; j < to; j++) {
            distance.add(distance.subtract(s.base, poles[j]), s.offset).abs();
            sum.add(sum, term.divide(residues[j], distance));
            slope.add(slope, term.divide(term, distance));
        }
        distance.add(distance.subtract(s.base, end), s.offset).abs();
        return List.of(sum.value(), slope.multiply(slope, distance).value());
    }

    @Override
    public JacobiCoefficients<LimbFloat> lineSweep(List<LimbFloat> nodes, List<LimbFloat> weights) {
        return leadingLineSweep(nodes, weights, nodes.size());
    }

    @Override
    public JacobiCoefficients<LimbFloat> leadingLineSweep(List<LimbFloat> nodes, List<LimbFloat> weights, int order) {
        return RegisterSweeps.line(format, parallelism, nodes, weights, order);
    }

    @Override
    public VerblunskyCoefficients<LimbFloat> circleSweep(
            List<Complex<LimbFloat>> nodes, List<LimbFloat> weights, LimbFloat tiny) {
        return leadingCircleSweep(nodes, weights, tiny, nodes.size());
    }

    @Override
    public VerblunskyCoefficients<LimbFloat> leadingCircleSweep(
            List<Complex<LimbFloat>> nodes, List<LimbFloat> weights, LimbFloat tiny, int order) {
        return RegisterSweeps.circle(format, parallelism, nodes, load(weights), format.of(tiny), order);
    }

    @Override
    public List<Scaled<LimbFloat>> lineDeterminants(JacobiCoefficients<LimbFloat> matrix, List<LimbFloat> points) {
        Register[] beta = load(matrix.beta());
        Register[] gamma = load(matrix.gamma());
        return parallelism.tabulate(
                "counting eigenvalues",
                points.size(),
                beta.length,
                i -> determinant(beta, gamma, format.of(points.get(i))));
    }

    private Scaled<LimbFloat> determinant(Register[] beta, Register[] gamma, Register z) {
        Register minor = format.zero().subtract(beta[0], z);
        Register before = format.of(LimbFloat.of(1));
        Register term = format.zero();
        for (int k = 1; k < beta.length; k++) {
            term.multiply(term.subtract(beta[k], z), minor);
            Register next = before.subtract(term, before.multiply(before, gamma[k - 1]));
            before = minor;
            minor = next;
        }
        return scaled(minor);
    }

    @Override
    public List<Scaled<LimbFloat>> circleDeterminants(SzegoShears<LimbFloat> matrix, List<Complex<LimbFloat>> halves) {
        Register[] slopes = load(matrix.slopes());
        Register[] couplings = load(matrix.couplings());
        return parallelism.tabulate("counting eigenvalues", halves.size(), slopes.length + 1L, i -> {
            var half = new ComplexRegister(format, halves.get(i));
            var pair = new ComplexRegister(format, halves.get(i));
            Register term = format.zero();
            for (int k = 0; k < slopes.length; k++) {
                boolean swaps = matrix.swaps().get(k);
                Register x = swaps ? pair.im : pair.re;
                Register y = swaps ? pair.re : pair.im;
                y.add(y, term.multiply(slopes[k], x));
                x.add(x.multiply(couplings[k], x), term.multiply(slopes[k], y));
                pair.multiply(pair, half);
            }
            return scaled(pair.multiply(pair, new ComplexRegister(format, matrix.end())).im);
        });
    }
}
