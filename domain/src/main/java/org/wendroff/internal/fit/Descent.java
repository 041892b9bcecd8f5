package org.wendroff.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.matrix.Split;
import org.wendroff.internal.member.FreePoints;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.internal.spectral.LeastSquares;
import org.wendroff.internal.spectral.Verification;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Scaled;

/** The Gauss–Newton method with Levenberg's damping, from one start to a local minimum. */
final class Descent<T> {
    private static final double LONGEST_STEP = 2;
    private static final double SETTLED = 1e-10;
    private static final int STEPS = 300;

    final Box<T> box;
    private final Objective<T> objective;
    private final Chart<T> chart;
    private final NumericContext<T> context;
    private int steps;

    /** A point of the box, with its matrix and how far that is from the goal. */
    @SuppressWarnings("ArrayRecordComponent") // A visit is never compared, and its arrays never change.
    record Visit<T>(
            double[] theta, Coefficients<Scaled<T>> matrix, double[] residuals, double length, boolean converged) {
        Visit<T> settled() {
            return new Visit<>(theta, matrix, residuals, length, true);
        }
    }

    Descent(Objective<T> objective) {
        this.objective = objective;
        this.chart = objective.chart;
        this.context = chart.context;
        this.box = new Box<>(chart);
    }

    /** The steps taken so far, from all starts. */
    int steps() {
        return steps;
    }

    /** Nothing, if the matrix there is beyond this arithmetic. */
    Optional<Visit<T>> visit(double[] theta) {
        try {
            Coefficients<Scaled<T>> matrix = Split.build(
                            chart, MemberForms.ofCoordinates(chart, box.coordinates(theta)))
                    .whole();
            Verification.requireConnected(context, matrix);
            double[] residuals = objective.residuals(matrix);
            double length = Objective.length(residuals);
            return Double.isFinite(length)
                    ? Optional.of(new Visit<>(theta, matrix, residuals, length, false))
                    : Optional.empty();
        } catch (PrecisionException e) {
            return Optional.empty();
        }
    }

    Visit<T> descend(Visit<T> start) {
        Visit<T> best = start;
        double damping = 1e-2;
        for (int step = 0; step < STEPS; step++) {
            steps++;
            double[][] columns = box.dimension() == 0 ? new double[0][] : jacobian(best);
            double size =
                    Arrays.stream(columns).mapToDouble(Objective::length).max().orElse(0);
            if (!(size > 0 && Double.isFinite(size)) || best.length() == 0) {
                return best.settled();
            }
            Visit<T> from = best;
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
    private double[][] jacobian(Visit<T> at) {
        double[][] byWeight = objective.features.derivatives(at.matrix());
        FreePoints<T> coordinates = box.coordinates(at.theta());
        return context.parallelism
                .tabulate("fit", box.dimension(), (long) byWeight.length * byWeight.length / 8, i -> {
                    double[] factors = box.logWeightDerivatives(at.theta(), coordinates, i);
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
        return LeastSquares.damped(
                        context, Lists.map(List.of(columns), this::numbers), numbers(residuals), context.from(damping))
                .stream()
                .mapToDouble(context.field::toDouble)
                .toArray();
    }

    private List<T> numbers(double[] values) {
        return Lists.tabulate(values.length, i -> context.from(values[i]));
    }
}
