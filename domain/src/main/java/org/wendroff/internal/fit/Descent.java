package org.wendroff.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.internal.spectral.LeastSquares;
import org.wendroff.value.PrecisionException;

/** The Gauss–Newton method with Levenberg's damping, from one start to a local minimum. */
final class Descent<T, M extends Recurrence<T>> {
    private static final double LONGEST_STEP = 2;
    private static final double SETTLED = 1e-10;
    private static final int STEPS = 300;

    final Box<T> box;
    final Objective<T, M> objective;
    private final RoundedContext<T> context;
    private int steps;

    /** A point of the box, with its matrix and how far that is from the goal. */
    @SuppressWarnings("ArrayRecordComponent") // A visit is never compared, and its arrays never change.
    record Visit<M>(double[] theta, M matrix, double[] residuals, double length, boolean converged) {

        Visit<M> settled() {
            return new Visit<>(theta, matrix, residuals, length, true);
        }
    }

    Descent(Objective<T, M> objective) {
        this.objective = objective;
        this.context = objective.builder.context();
        this.box = Box.of(objective.builder);
    }

    /** The steps taken so far, from all starts. */
    int steps() {
        return steps;
    }

    /** Nothing, if the matrix there is beyond this arithmetic. */
    Optional<Visit<M>> visit(double[] theta) {
        try {
            M matrix = box.matrix(objective.builder, freePoints(theta));
            double[] residuals = objective.residuals(matrix);
            double length = Objective.length(residuals);
            return Double.isFinite(length)
                    ? Optional.of(new Visit<>(theta, matrix, residuals, length, false))
                    : Optional.empty();
        } catch (PrecisionException e) {
            return Optional.empty();
        }
    }

    FreePoints<T> freePoints(double[] theta) {
        return box.freePoints(numbers(theta));
    }

    /** From the gradient of half the squared length near this point, Gauss and Newton's step to its minimum. */
    UnaryOperator<double[]> inverseCurvature(Visit<M> at) {
        List<double[]> columns = List.of(jacobian(at));
        double[] lengths = columns.stream()
                .mapToDouble(column -> Math.max(Objective.length(column), 1e-100))
                .toArray();
        var vectors = new Vectors<>(context.real);
        LeastSquares<T> factored = LeastSquares.damped(
                context,
                Lists.tabulate(
                        lengths.length, i -> vectors.times(context.from(1 / lengths[i]), numbers(columns.get(i)))),
                context.from(SETTLED));
        UnaryOperator<double[]> scaled = vector -> IntStream.range(0, lengths.length)
                .mapToDouble(i -> vector[i] / lengths[i])
                .toArray();
        return gradient -> scaled.apply(doubles(factored.solveNormal(numbers(scaled.apply(gradient)))));
    }

    Visit<M> descend(Visit<M> start) {
        Visit<M> best = start;
        double damping = 1e-2;
        for (int step = 0; step < STEPS; step++) {
            steps++;
            double[][] columns = box.dimension() == 0 ? new double[0][] : jacobian(best);
            double size =
                    Arrays.stream(columns).mapToDouble(Objective::length).max().orElse(0);
            if (!(size > 0 && Double.isFinite(size)) || best.length() == 0) {
                return best.settled();
            }
            Visit<M> from = best;
            for (; best.length() == from.length(); damping *= 3) {
                double[] move = move(columns, from.residuals(), damping * size);
                double longest = Arrays.stream(move).map(Math::abs).max().orElseThrow();
                if (!(longest > SETTLED * SETTLED) || damping > 1e3) {
                    return best.settled();
                }
                if (longest <= LONGEST_STEP) {
                    Arrays.setAll(move, i -> from.theta()[i] - move[i]);
                    best = visit(move)
                            .filter(next -> next.length() < from.length())
                            .orElse(from);
                }
            }
            damping = Math.max(damping / 9, 1e-12);
            if (from.length() - best.length() <= SETTLED * from.length()) {
                return best.settled();
            }
        }
        return best;
    }

    /** For each coordinate, the derivatives of the residuals, which go through the weights. */
    private double[][] jacobian(Visit<M> at) {
        double[][] byWeight = objective.features.derivatives(at.matrix()).stream()
                .map(this::doubles)
                .toArray(double[][]::new);
        IntFunction<List<T>> byCoordinate = box.logWeightDerivatives(freePoints(at.theta()));
        return context.parallelism
                .tabulate("fit", box.dimension(), (long) byWeight.length * byWeight.length / 8, i -> {
                    double[] factors = doubles(byCoordinate.apply(i));
                    double[] column = new double[at.residuals().length];
                    for (int j = 0; j < factors.length; j++) {
                        for (int k = 0; k < column.length; k++) {
                            column[k] += factors[j] * byWeight[j][k];
                        }
                    }
                    return objective.centred(column);
                })
                .toArray(double[][]::new);
    }

    /** The d that minimises |J d − r|² + |damping · d|². */
    private double[] move(double[][] columns, double[] residuals, double damping) {
        return doubles(LeastSquares.damped(
                context, Lists.map(List.of(columns), this::numbers), numbers(residuals), context.from(damping)));
    }

    private double[] doubles(List<T> numbers) {
        return numbers.stream().mapToDouble(context.field::toDouble).toArray();
    }

    private List<T> numbers(double[] values) {
        return Lists.tabulate(values.length, i -> context.from(values[i]));
    }
}
