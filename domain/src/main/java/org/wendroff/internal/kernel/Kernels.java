package org.wendroff.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.wendroff.internal.number.Complexes;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Scaled;
import org.wendroff.port.OrderedField;
import org.wendroff.value.Complex;

/** The loops that take O(n²) time and O(n) memory. They trust their arguments, and make no decisions. */
public class Kernels<T> {
    /** What a count is where a loop met an overflow, and proves nothing. */
    public static final int NO_COUNT = Integer.MIN_VALUE;

    /** How many positions a sweep takes between words with its neighbours in the pipeline. */
    private static final int STRIDE = 32;

    protected final Parallelism parallelism;
    private final OrderedField<T> field;

    public Kernels(OrderedField<T> field, Parallelism parallelism) {
        this.field = field;
        this.parallelism = parallelism;
    }

    /** For each point a, ∏ |a − b| over the others b that differ from it. */
    public List<Scaled<T>> distanceProducts(Points<T> points, Points<T> others) {
        var wide = new ExtendedRangeArithmetic<>(field);
        return parallelism.tabulate("products", points.size(), others.size(), i -> {
            List<Scaled<T>> factors = new ArrayList<>(others.size());
            for (int j = 0; j < others.size(); j++) {
                T difference = points.minus(field, i, others, j);
                if (!field.isZero(difference)) {
                    factors.add(wide.of(difference));
                }
            }
            return wide.abs(wide.product(factors));
        });
    }

    /** The sums at each point, where point i lies between the poles gaps[i] and gaps[i] + 1, and the gaps ascend. */
    public List<PoleSums<T>> poleSums(List<T> poles, List<T> residues, Points<T> points, int[] gaps) {
        return parallelism.tabulate("free points", gaps.length, poles.size(), i -> {
            IntFunction<T> distance = j -> field.abs(field.add(
                    field.subtract(points.base().get(i), poles.get(j)),
                    points.offset().get(i)));
            List<T> left = sideSums(residues, distance, 0, gaps[i], distance.apply(gaps[i]));
            List<T> right = sideSums(residues, distance, gaps[i] + 2, poles.size(), distance.apply(gaps[i] + 1));
            return new PoleSums<>(left.get(0), left.get(1), right.get(0), right.get(1));
        });
    }

    private List<T> sideSums(List<T> residues, IntFunction<T> distance, int from, int to, T near) {
        T one = field.one();
        T sum = field.zero();
        T slope = sum;
        for (int j = from; j < to; j++) {
            T inverse = field.divide(one, distance.apply(j));
            T term = field.multiply(residues.get(j), inverse);
            sum = field.add(sum, term);
            slope = field.add(slope, field.multiply(term, field.multiply(near, inverse)));
        }
        return List.of(sum, slope);
    }

    /**
     * The Jacobi matrix of a measure with strictly ascending nodes, by the rotations of Gragg and Harrod in squared form.
     * Each node adds a row, and chases the bulge it makes along the coefficients so far; g_0 is the mass and g_k is γ_k.
     */
    public Coefficients.Jacobi<T> lineSweep(List<T> nodes, List<T> weights) {
        T one = field.one();
        List<T> beta = new ArrayList<>(nodes);
        List<T> g = Lists.filled(nodes.size(), field.zero());
        Pipeline.run(parallelism, nodes.size(), 1, (pipeline, node) -> {
            T p = weights.get(node);
            T c = one;
            T t = field.zero();
            for (int k = 0; k <= node; k++) {
                pace(pipeline, node, k);
                T r = field.add(g.get(k), p);
                T inverse = field.divide(one, r);
                T s = field.multiply(p, inverse);
                c = field.multiply(g.set(k, field.multiply(c, r)), inverse);
                T u = field.subtract(
                        field.multiply(s, field.subtract(beta.get(k), nodes.get(node))), field.multiply(c, t));
                beta.set(k, field.subtract(beta.get(k), field.subtract(u, t)));
                t = u;
                p = field.multiply(u, field.divide(u, s));
            }
        });
        return new Coefficients.Jacobi<>(beta, g.subList(1, g.size()));
    }

    /**
     * The Verblunsky coefficients of a measure on the circle, by adding one node at a time. At position k, v is the node's
     * z Φ_k / Φ*_k, and s = 1 − c is its share of the mass that degree k sees.
     */
    public Coefficients.Verblunsky<T> circleSweep(List<Complex<T>> nodes, List<T> weights, T tiny) {
        var complexes = new Complexes<>(field);
        var szego = new SzegoStep<>(field, tiny);
        List<Complex<T>> alpha = new ArrayList<>(nodes);
        List<T> rhoSquared = Lists.filled(nodes.size(), field.zero());
        List<T> mass = new ArrayList<>(List.of(field.zero()));
        weights.forEach(weight -> mass.add(field.add(Lists.last(mass), weight)));
        Pipeline.run(parallelism, nodes.size(), 1, (pipeline, node) -> {
            Complex<T> v = nodes.get(node);
            T s = field.divide(weights.get(node), mass.get(node + 1));
            T c = field.divide(mass.get(node), mass.get(node + 1));
            for (int k = 0; k < node; k++) {
                pace(pipeline, node, k);
                Complex<T> factor = szego.factor(alpha.get(k), rhoSquared.get(k), v);
                T e = complexes.norm(factor);
                T gain = field.multiply(s, e);
                T q = field.add(rhoSquared.get(k), gain);
                T inverse = field.divide(szego.one, q);
                alpha.set(
                        k, complexes.add(complexes.scale(alpha.get(k), c), complexes.scale(complexes.conjugate(v), s)));
                c = field.multiply(rhoSquared.set(k, field.multiply(c, q)), inverse);
                s = field.multiply(gain, inverse);
                v = szego.advance(nodes.get(node), v, szego.rotation(factor, e));
            }
            alpha.set(node, complexes.conjugate(v));
        });
        int last = nodes.size() - 1;
        return new Coefficients.Verblunsky<>(alpha.subList(0, last), rhoSquared.subList(0, last), alpha.get(last));
    }

    private static void pace(Pipeline pipeline, int sweep, int position) {
        if (position % STRIDE == 0) {
            pipeline.leave(sweep, position);
            pipeline.await(sweep, position + STRIDE);
        }
    }

    /** For each point, the number of eigenvalues below it: the sign changes of the polynomials P_k(x) (−1)^k. */
    public int[] sturmCounts(Coefficients.Jacobi<T> matrix, List<T> points) {
        // Three terms need no division, and wide exponents need no rescaling.
        var wide = new ExtendedRangeArithmetic<>(field);
        Coefficients.Jacobi<Scaled<T>> entries = matrix.map(wide::of);
        return counts(points.size(), matrix.order(), i -> {
            Scaled<T> x = wide.of(points.get(i));
            Scaled<T> previous = wide.zero();
            Scaled<T> current = wide.one();
            int sign = 1;
            int changes = 0;
            for (int k = 0; k < matrix.order(); k++) {
                Scaled<T> next = wide.multiply(wide.subtract(entries.beta().get(k), x), current);
                if (k > 0) {
                    next = wide.subtract(next, wide.multiply(entries.gamma().get(k - 1), previous));
                }
                previous = current;
                current = next;
                if (wide.signum(current) == -sign) {
                    sign = -sign;
                    changes++;
                }
            }
            return changes;
        });
    }

    /**
     * For each point z = e^(iθ), the whole turns in the phase of b_n z Φ_{n−1} / Φ*_{n−1}, which rises by one at each
     * eigenvalue. θ is taken in (−π, π], by the sign of Im z.
     */
    public int[] phaseCounts(Coefficients.Verblunsky<T> matrix, List<Complex<T>> points, T tiny) {
        var complexes = new Complexes<>(field);
        var szego = new SzegoStep<>(field, tiny);
        return counts(points.size(), matrix.order(), i -> {
            Complex<T> z = points.get(i);
            Complex<T> v = z;
            double zAngle = roughTurns(z);
            double vAngle = zAngle;
            long turns = 0;
            for (int k = 0; k < matrix.alpha().size(); k++) {
                Complex<T> factor =
                        szego.factor(matrix.alpha().get(k), matrix.rhoSquared().get(k), v);
                Complex<T> rotation = szego.rotation(factor, complexes.norm(factor));
                v = szego.advance(z, v, rotation);
                double before = vAngle;
                vAngle = roughTurns(v);
                turns += Math.round(before + zAngle + roughTurns(rotation) - vAngle);
            }
            Complex<T> end = complexes.multiply(matrix.boundary(), v);
            turns += Math.round(vAngle + roughTurns(matrix.boundary()) - roughTurns(end));
            return (int) turns - (field.signum(end.im()) < 0 ? 1 : 0);
        });
    }

    /** The angle of a unit number to within 0.06 turn: enough to tell whether a sum of three wrapped round. */
    private double roughTurns(Complex<T> z) {
        return (field.signum(z.im()) < 0 ? -0.25 : 0.25) * (1 - field.toDouble(z.re()));
    }

    private int[] counts(int points, int order, IntFunction<Integer> count) {
        return parallelism.tabulate("counting eigenvalues", points, order, count).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Refuses a recurrence on n nodes that cannot finish, given one of its numbers. Rounded ones never grow. */
    public void requireAffordable(int n, T sample) {}

    /** The values of P_0 at these points, under these weights. */
    public PolynomialValues<T> polynomialValues(List<T> points, List<T> weights) {
        return new PlainValues<>(field, points, weights);
    }
}
