package org.wendroff.internal.measured;

import java.util.Collections;
import java.util.List;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.internal.spectral.LeastSquares;
import org.wendroff.port.RealArithmetic;

/**
 * The z within bounds that minimises |z|² + |A z − d|². It is z = clamp(Aᵀλ) at the maximum of a concave function of λ, which
 * has only as many unknowns as A has rows. That function is piecewise quadratic, so Newton's method ends once no z changes sides.
 */
record BoundedLeastSquares<T>(
        RoundedContext<T> context, List<List<T>> rows, List<T> targets, List<T> low, List<T> high) {
    private static final int STEPS = 40;
    private static final int HALVINGS = 60;

    /** @param sides −1 for a z at its lower bound, 1 at its upper, and 0 between */
    private record Point<T>(List<T> lambda, List<T> z, List<Integer> sides, T value) {}

    List<T> solve() {
        RealArithmetic<T> real = context.real;
        var vectors = new Vectors<>(real);
        Point<T> at = point(Collections.nCopies(rows.size(), real.zero()));
        for (int step = 0; step < STEPS && !rows.isEmpty(); step++) {
            Point<T> from = at;
            List<T> gradient = Lists.tabulate(
                    rows.size(),
                    i -> real.subtract(
                            real.subtract(targets.get(i), from.lambda.get(i)), vectors.dot(rows.get(i), from.z)));
            List<List<T>> free = Lists.map(
                    rows, row -> Lists.zip(row, from.sides, (entry, side) -> side == 0 ? entry : real.zero()));
            List<T> direction = LeastSquares.damped(context, free, real.one()).solveNormal(gradient);
            at = point(vectors.plus(from.lambda, real.one(), direction));
            if (at.sides.equals(from.sides)) {
                break;
            }
            for (int halvings = 1; halvings <= HALVINGS && real.compare(at.value, from.value) < 0; halvings++) {
                at = point(vectors.plus(from.lambda, real.scale(real.one(), -halvings), direction));
            }
        }
        return at.z;
    }

    /** The dual's value is λ·d − |λ|² / 2 + |z|² / 2 − z·Aᵀλ. */
    private Point<T> point(List<T> lambda) {
        RealArithmetic<T> real = context.real;
        var vectors = new Vectors<>(real);
        List<T> sum = Collections.nCopies(low.size(), real.zero());
        for (int i = 0; i < rows.size(); i++) {
            sum = vectors.plus(sum, lambda.get(i), rows.get(i));
        }
        List<T> v = sum;
        List<Integer> sides = Lists.tabulate(
                v.size(),
                k -> real.compare(v.get(k), low.get(k)) < 0 || real.compare(low.get(k), high.get(k)) >= 0
                        ? -1
                        : real.compare(v.get(k), high.get(k)) > 0 ? 1 : 0);
        List<T> z = Lists.tabulate(v.size(), k -> (sides.get(k) == 0 ? v : sides.get(k) < 0 ? low : high).get(k));
        T squares = real.scale(real.subtract(vectors.dot(z, z), vectors.dot(lambda, lambda)), -1);
        return new Point<>(
                lambda, z, sides, real.add(squares, real.subtract(vectors.dot(lambda, targets), vectors.dot(z, v))));
    }
}
