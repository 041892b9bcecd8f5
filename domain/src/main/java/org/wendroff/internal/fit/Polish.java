package org.wendroff.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;

/**
 * Takes a fit from near its optimum to the working precision. A length is flat at its minimum and shows only half the digits,
 * so this seeks the zero of the gradient: by the BFGS method, from the curvature that the descent knew.
 */
final class Polish<T, M extends Recurrence<T>> {
    private static final int HALVINGS = 8;
    /** The most steps times n³. */
    private static final double EFFORT = 2e9;

    private final Objective<T, M> objective;
    private final Box<T> box;
    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;
    private final Vectors<T> vectors;
    private final UnaryOperator<double[]> inverseCurvature;
    private final List<Secant<T>> secants = new ArrayList<>();

    /** A step, the change of the gradient over it, and their product. */
    private record Secant<T>(List<T> step, List<T> change, T product) {}

    private record Point<T>(List<T> theta, T square, List<T> gradient) {}

    /** @param digits those of the coordinates that have settled */
    record Polished(List<Rational> parameters, int digits) {}

    Polish(Objective<T, M> objective, UnaryOperator<double[]> inverseCurvature) {
        this.objective = objective;
        this.box = Box.of(objective.builder);
        this.context = objective.builder.context();
        this.real = context.real;
        this.vectors = new Vectors<>(real);
        this.inverseCurvature = inverseCurvature;
    }

    /** Goes on until so many digits have settled, or no step helps. */
    Polished from(double[] start, int wanted) {
        Point<T> at = visit(Lists.tabulate(start.length, i -> context.from(start[i])));
        Point<T> best = at;
        int settled = Integer.MIN_VALUE;
        double steps = Math.min(100 + 3.0 * wanted, Math.max(8, EFFORT / Math.pow(objective.guide.order(), 3)));
        for (int step = 0, fruitless = 0;
                step < steps && settled < wanted && fruitless < 10 + start.length / 4;
                step++) {
            List<T> direction = direction(at.gradient());
            T longest = vectors.maxAbs(direction);
            int digits = real.isZero(longest) ? wanted : (int) (-real.exponent(longest) * Math.log10(2));
            fruitless = digits > settled ? 0 : fruitless + 1;
            if (digits >= settled) {
                settled = digits;
                best = at;
            }
            Optional<Point<T>> next =
                    along(at, vectors.times(real.divide(real.one(), real.max(real.one(), longest)), direction));
            if (next.isEmpty()) {
                break;
            }
            remember(at, next.get());
            at = next.get();
        }
        return new Polished(box.parameters(box.freePoints(best.theta())), Math.max(0, settled));
    }

    private Point<T> visit(List<T> theta) {
        FreePoints<T> at = box.freePoints(theta);
        M matrix = box.matrix(objective.builder, at);
        List<T> residuals = objective.workingResiduals(matrix);
        List<T> byWeight = Lists.map(objective.features.derivatives(matrix), row -> vectors.dot(row, residuals));
        IntFunction<List<T>> byCoordinate = box.logWeightDerivatives(at);
        return new Point<>(
                theta,
                vectors.dot(residuals, residuals),
                Lists.tabulate(theta.size(), i -> vectors.dot(byCoordinate.apply(i), byWeight)));
    }

    /** The first of ever shorter steps that does not raise the length by more than its rounding. */
    private Optional<Point<T>> along(Point<T> from, List<T> direction) {
        T noise = real.multiply(real.epsilon(), real.from(16L * objective.guide.order()));
        T allowed = real.add(from.square(), real.multiply(noise, real.add(noise, real.sqrt(from.square()))));
        for (int halvings = 0; halvings < HALVINGS && direction.stream().allMatch(real::isFinite); halvings++) {
            try {
                Point<T> next = visit(vectors.plus(from.theta(), real.scale(real.from(-1), -halvings), direction));
                if (real.isFinite(next.square()) && real.compare(next.square(), allowed) <= 0) {
                    return Optional.of(next);
                }
            } catch (PrecisionException e) {
                // A shorter step may stay within this arithmetic.
            }
        }
        return Optional.empty();
    }

    private void remember(Point<T> from, Point<T> to) {
        List<T> step = Lists.zip(to.theta(), from.theta(), real::subtract);
        List<T> change = Lists.zip(to.gradient(), from.gradient(), real::subtract);
        T product = vectors.dot(step, change);
        if (real.signum(product) > 0) {
            secants.add(new Secant<>(step, change, product));
        }
    }

    /** The inverse curvature, corrected by each secant so far, times the gradient: Nocedal's two loops. */
    private List<T> direction(List<T> gradient) {
        List<T> vector = gradient;
        List<T> shares = Lists.filled(secants.size(), real.zero());
        for (int i = secants.size() - 1; i >= 0; i--) {
            Secant<T> secant = secants.get(i);
            shares.set(i, real.divide(vectors.dot(secant.step(), vector), secant.product()));
            vector = vectors.plus(vector, real.negate(shares.get(i)), secant.change());
        }
        vector = timesInverseCurvature(vector);
        for (int i = 0; i < secants.size(); i++) {
            Secant<T> secant = secants.get(i);
            T back = real.divide(vectors.dot(secant.change(), vector), secant.product());
            vector = vectors.plus(vector, real.subtract(shares.get(i), back), secant.step());
        }
        return vector;
    }

    /** The vector passes through doubles at length about 1. */
    private List<T> timesInverseCurvature(List<T> vector) {
        T size = vectors.maxAbs(vector);
        if (real.isZero(size)) {
            return vector;
        }
        double[] result = inverseCurvature.apply(vector.stream()
                .mapToDouble(part -> real.toDouble(real.divide(part, size)))
                .toArray());
        return Lists.tabulate(
                result.length,
                i -> Double.isFinite(result[i]) ? real.multiply(size, context.from(result[i])) : real.zero());
    }
}
