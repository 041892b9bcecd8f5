package org.wendroff.internal.spectral;

import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.RealArithmetic;

/**
 * All eigenvalues from counts alone. Above the precision of doubles, Newton's method proposes the next point once the
 * last was next to the eigenvalue; only the counts ever narrow the bracket.
 */
final class Bisection<T> {
    private static final int NEWTON_FROM_BITS = 64;

    private final Operator<T> operator;
    private final RealArithmetic<T> real;
    private final boolean usesNewton;
    private final T tolerance;

    private Bisection(Operator<T> operator, T width) {
        this.operator = operator;
        this.real = operator.real;
        this.usesNewton = operator.context.bits() > NEWTON_FROM_BITS;
        this.tolerance = real.multiply(real.epsilon(), usesNewton ? real.scale(width, 2) : width);
    }

    /** The eigenvalues, which all lie between these two positions. */
    static <T> List<T> eigenvalues(Operator<T> operator, T low, T high) {
        return new Bisection<>(operator, operator.real.subtract(high, low)).search(low, high);
    }

    private List<T> search(T low, T high) {
        int first = operator.counts(List.of(low))[0];
        List<Bracket> all = Lists.tabulate(operator.order, j -> new Bracket(first + j, low, high));
        List<Bracket> open = all;
        while (!open.isEmpty()) {
            List<Bracket> round = open;
            int[] counts = operator.counts(Lists.map(round, bracket -> bracket.point));
            List<Boolean> closed = operator.context.parallelism.tabulate(
                    "eigenvalues",
                    round.size(),
                    operator.order,
                    i -> round.get(i).narrow(counts[i]));
            open = IntStream.range(0, round.size())
                    .filter(i -> !closed.get(i))
                    .mapToObj(round::get)
                    .toList();
        }
        return all.stream().map(bracket -> bracket.point).sorted(real::compare).toList();
    }

    private final class Bracket {
        private final int rank;
        private T low;
        private T high;
        private T point;
        private T lastMove;
        private boolean probed;

        Bracket(int rank, T low, T high) {
            this.rank = rank;
            this.low = low;
            this.high = high;
            this.point = middle();
            this.lastMove = real.subtract(high, low);
        }

        private T middle() {
            return real.scale(real.add(low, high), -1);
        }

        /** Takes the count at the point, chooses the next point, and returns whether that one is the answer. */
        boolean narrow(int count) {
            boolean isBelow = count <= rank;
            if (isBelow) {
                low = point;
            } else {
                high = point;
            }
            T width = real.subtract(high, low);
            boolean closed = real.compare(width, real.scale(tolerance, usesNewton ? 2 : 0)) <= 0;
            T move = real.scale(width, -1);
            if (usesNewton && (count == rank || count == rank + 1)) {
                T step = operator.newtonStep(point);
                T inward = isBelow ? step : real.negate(step);
                move = closed && real.compare(real.abs(inward), width) <= 0 ? inward : propose(inward, move);
            }
            lastMove = move;
            point = isBelow ? real.add(low, move) : real.subtract(high, move);
            return closed;
        }

        /** A shrinking step inwards is taken. One that has stalled is overshot once, to close the bracket from afar. */
        private T propose(T inward, T half) {
            boolean converging = real.isFinite(inward)
                    && real.compare(inward, tolerance) > 0
                    && real.compare(inward, real.scale(lastMove, -1)) <= 0
                    && real.compare(inward, real.scale(half, 1)) < 0;
            if (converging) {
                return inward;
            }
            T probe = real.scale(real.max(real.abs(inward), tolerance), 1);
            probed = !probed && real.isFinite(probe) && real.compare(probe, half) < 0;
            return probed ? probe : half;
        }
    }
}
