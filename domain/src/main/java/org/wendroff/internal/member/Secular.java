package org.wendroff.internal.member;

import java.util.ArrayList;
import java.util.List;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Points;
import org.wendroff.port.kernel.PoleSums;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Scaled;

/**
 * The zeros of f(s) = Σ t_i / (s − x_i) with all t_i &gt; 0, of which each gap between poles has one.
 *
 * <p>Each step solves a model with the gap's two poles and a constant, which matches the value and the slope of each side
 * of the sum. No term curves more than the model's, so a relative step of δ leaves an error of about δ².
 */
final class Secular<T> {
    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;
    private final List<T> poles;
    private final List<T> residues;
    private final T lastStep;
    private final T noise;

    private Secular(RoundedContext<T> context, List<T> poles, List<T> residues) {
        this.context = context;
        this.real = context.real;
        this.poles = poles;
        this.residues = residues;
        this.lastStep = real.scale(real.one(), -context.bits() / 2 - 2);
        this.noise = real.scale(real.epsilon(), 2);
    }

    /** The zero in each of these gaps, named by its left pole. Each is based on the nearer pole. */
    static <T> Points<T> zeros(RoundedContext<T> context, List<T> poles, List<Scaled<T>> residues, int[] gaps) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        long shift = wide.shiftOf(residues);
        if (!residues.stream().allMatch(t -> wide.fits(t, shift, 0))) {
            throw underflow(context);
        }
        List<T> plain = Lists.map(residues, t -> wide.narrow(t, shift));
        Points<T> zeros = poles.size() == 2 && gaps.length == 1
                ? zeroOfTwo(context.field, poles, plain, context.field.compare(plain.get(1), plain.get(0)) < 0 ? 1 : 0)
                : new Secular<>(context, poles, plain).solve(gaps);
        if (zeros.offset().stream().anyMatch(d -> context.field.isZero(d) || !wide.fits(wide.of(d), 0, 0))) {
            throw underflow(context);
        }
        return zeros;
    }

    private static PrecisionException underflow(NumericContext<?> context) {
        return context.shortfall("a free point is so near a node that their distance underflows", 0);
    }

    /** Two poles need no root, and so no rounding arithmetic. The zero is based on the pole with this index. */
    static <T> Points<T> zeroOfTwo(OrderedField<T> field, List<T> poles, List<T> residues, int near) {
        T fraction = field.divide(residues.get(near), field.add(residues.get(0), residues.get(1)));
        T offset = field.multiply(fraction, field.subtract(poles.get(1 - near), poles.get(near)));
        return new Points<>(List.of(poles.get(near)), List.of(offset));
    }

    private Points<T> solve(int[] gaps) {
        List<Search> all = Lists.tabulate(gaps.length, i -> new Search(gaps[i]));
        List<Search> open = all;
        for (int step = 0; !open.isEmpty(); step++) {
            if (step > 200 + 4 * context.bits()) {
                throw context.shortfall("the search for a free point did not converge", 0);
            }
            int[] openGaps = open.stream().mapToInt(search -> search.gap).toArray();
            List<PoleSums<T>> sums = context.kernels.poleSums(poles, residues, points(open), openGaps);
            List<Search> next = new ArrayList<>();
            for (int i = 0; i < open.size(); i++) {
                if (!open.get(i).advance(sums.get(i), step == 0)) {
                    next.add(open.get(i));
                }
            }
            open = next;
        }
        return points(all);
    }

    private Points<T> points(List<Search> searches) {
        return new Points<>(
                Lists.map(searches, search -> poles.get(search.gap + (search.fromRight ? 1 : 0))),
                Lists.map(searches, search -> search.fromRight ? real.negate(search.distance) : search.distance));
    }

    /** One zero, as its distance from the nearer pole, inside a bracket. It starts from the middle of its gap. */
    private final class Search {
        private final int gap;
        private final T width;
        private boolean fromRight;
        private T distance;
        private T low;
        private T high;

        Search(int gap) {
            this.gap = gap;
            this.width = real.subtract(poles.get(gap + 1), poles.get(gap));
            this.distance = real.scale(width, -1);
            this.low = real.zero();
            this.high = distance;
        }

        /** Takes one step, and returns whether it was the last. */
        boolean advance(PoleSums<T> sums, boolean isFirst) {
            T rest = real.subtract(width, distance);
            Side left = side(residues.get(gap), fromRight ? rest : distance, sums.left(), sums.leftSlope());
            Side right = side(residues.get(gap + 1), fromRight ? distance : rest, sums.right(), sums.rightSlope());
            if (isFirst) {
                fromRight = real.compare(left.value, right.value) > 0;
            }
            Side near = fromRight ? right : left;
            Side far = fromRight ? left : right;
            T excess = real.subtract(near.value, far.value);
            if (!real.isFinite(excess)) {
                throw underflow(context);
            }
            if (real.compare(real.abs(excess), real.multiply(noise, near.value)) <= 0) {
                return true;
            }
            if (real.signum(excess) > 0) {
                low = distance;
            } else {
                high = distance;
            }
            T next = real.multiply(
                    width, modelZero(near.pull, far.pull, real.multiply(width, real.subtract(near.rest, far.rest))));
            boolean isLast = real.isFinite(next)
                    && real.compare(real.abs(real.subtract(next, distance)), real.multiply(lastStep, distance)) <= 0;
            boolean inside = real.isFinite(next) && real.compare(low, next) < 0 && real.compare(next, high) < 0;
            distance = isLast || inside ? next : real.scale(real.add(low, high), -1);
            return isLast || real.compare(real.subtract(high, low), real.multiply(noise, high)) <= 0;
        }

        private Side side(T residue, T from, T sum, T slope) {
            return new Side(
                    real.add(real.divide(residue, from), sum),
                    real.add(residue, real.multiply(from, slope)),
                    real.subtract(sum, slope));
        }
    }

    /** One side of the sum at a distance d from the gap's end there, and its model pull / d + rest. */
    private final class Side {
        private final T value;
        private final T pull;
        private final T rest;

        Side(T value, T pull, T rest) {
            this.value = value;
            this.pull = pull;
            this.rest = rest;
        }
    }

    /** The zero in (0, 1) of near / d − far / (1 − d) + constant, in the form that does not cancel. */
    private T modelZero(T near, T far, T constant) {
        T size = real.add(real.add(near, far), real.abs(constant));
        T a = real.divide(near, size);
        T b = real.divide(far, size);
        T c = real.divide(constant, size);
        T skew = real.add(c, real.subtract(a, b));
        T root = real.sqrt(real.add(real.multiply(skew, skew), real.scale(real.multiply(a, b), 2)));
        T linear = real.subtract(real.add(a, b), c);
        return real.signum(linear) >= 0
                ? real.divide(real.add(a, a), real.add(linear, root))
                : real.divide(real.subtract(root, linear), real.add(c, c));
    }
}
