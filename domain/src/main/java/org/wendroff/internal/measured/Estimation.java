package org.wendroff.internal.measured;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.port.RealArithmetic;
import org.wendroff.problem.Prior;

/**
 * The search for the θ within bounds that minimises Σ (miss / σ)² + Σ (θ / spread)², by the damped Gauss–Newton method from the model.
 * A value that errs uniformly within T has σ = T / √3, and its σ is lowered for as long as it is missed by more than T.
 */
final class Estimation<T> {
    private static final double LONGEST_STEP = 0.2;

    /** A descent ends when a step promises less than this share of the sum. */
    private static final double SETTLED = 1e-12;

    private static final int STEPS = 200;
    private static final int HALVINGS = 3;
    private static final int STARTS = 8;
    private static final int ROUNDS = 40;

    /** No new start is made once the steps, times the rows squared and the unknowns, pass this. */
    private static final double EFFORT = 3e9;

    /** A small σ makes a narrow, curved valley. So the relative σ's come down by these stages, and no further. */
    private static final double[] STAGES = {1e-2, 1e-3, 1e-4, 1e-5};

    /** A value whose relative tolerance is below this is met exactly, by Newton's method. */
    private static final double TIGHT = 1e-6;

    /** The share of the tolerance that is used, so that rounding the result takes no value past it. */
    private static final double MARGIN = 0.9999;

    /** No part changes by a factor beyond e to this. */
    private static final double FARTHEST = 100;

    private final Response<T> response;
    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;
    private final Vectors<T> vectors;
    private final T spread;
    private final List<T> low;
    private final List<T> high;

    /** The relative tolerance of each row. */
    private final double[] allowed;

    private int steps;

    /** A θ with its rows, and whether the descent to it has settled. */
    record Trial<T>(List<T> theta, List<Response.Row<T>> rows, boolean converged) {}

    Estimation(Response<T> response, Prior prior) {
        this.response = response;
        this.context = response.context;
        this.real = context.real;
        this.vectors = new Vectors<>(real);
        this.spread = real.from(prior.spread());
        Unknowns<T> unknowns = response.unknowns;
        List<PartLimits> limits = PartLimits.of(prior, unknowns.size());
        this.low = Lists.tabulate(
                limits.size(),
                k -> limits.get(k)
                        .least()
                        .map(value -> unknowns.coordinate(k, value))
                        .or(() -> unknowns.floor(k))
                        .orElse(context.from(-FARTHEST)));
        this.high = Lists.tabulate(
                limits.size(),
                k -> limits.get(k)
                        .most()
                        .map(value -> unknowns.coordinate(k, value))
                        .orElse(context.from(FARTHEST)));
        this.allowed = Arrays.copyOf(
                response.observations.stream()
                        .mapToDouble(value -> MARGIN * value.relative(value.reach()))
                        .toArray(),
                response.size());
    }

    /**
     * The first θ that meets every value, or else the one that comes nearest. Where two modes lie close, a descent can take
     * one for the other, so after a failure it starts again from a seeded draw of the prior.
     */
    Trial<T> search(LongConsumer done) {
        Trial<T> best = searchFrom(response.origin());
        for (int start = 1;
                start < STARTS
                        && worstRatio(best) > 1
                        && steps * Math.pow(allowed.length + 10.0, 2) * low.size() < EFFORT;
                start++) {
            done.accept(1);
            var draws = new Draws(0, start);
            Trial<T> found = searchFrom(Lists.tabulate(
                    low.size(), k -> real.multiply(spread, context.from(Math.sqrt(3) * (2 * draws.next() - 1)))));
            best = worstRatio(found) < worstRatio(best) ? found : best;
        }
        return best;
    }

    private Trial<T> searchFrom(List<T> start) {
        Trial<T> at = visit(start);
        double[] sigma = new double[allowed.length];
        for (double stage : STAGES) {
            double[] before = sigma.clone();
            Arrays.setAll(sigma, i -> Math.max(allowed[i] / MARGIN / Math.sqrt(3), stage));
            at = Arrays.equals(before, sigma) ? at : descend(at, sigma);
        }
        Trial<T> best = at;
        for (int round = 0; round < ROUNDS && worstRatio(best) > 1; round++) {
            // Coarse changes of σ would swing past a small region that meets all values.
            double factor = 1 + 1 / Math.max(1, round / 6.0);
            Trial<T> from = at;
            double[] before = sigma.clone();
            Arrays.setAll(sigma, i -> ratio(from, i) > 1 ? Math.max(sigma[i] / factor, TIGHT / 4) : sigma[i]);
            if (Arrays.equals(before, sigma)) {
                break;
            }
            at = descend(at, sigma);
            best = worstRatio(at) < worstRatio(best) ? at : best;
        }
        return best;
    }

    static int starts() {
        return STARTS;
    }

    boolean hasTightRows() {
        return Arrays.stream(allowed).anyMatch(tolerance -> tolerance < TIGHT);
    }

    /** Meets the tight rows to the working precision, by the shortest steps within the bounds. */
    Trial<T> meet(List<T> start, boolean converged) {
        List<Integer> tight = IntStream.range(0, allowed.length)
                .filter(i -> allowed[i] < TIGHT)
                .boxed()
                .toList();
        Function<Trial<T>, T> worst =
                trial -> vectors.maxAbs(Lists.map(tight, i -> trial.rows.get(i).miss()));
        T weight = real.scale(real.one(), context.bits() / 3);
        Trial<T> at = visit(start);
        for (int step = 0; step < STEPS; step++) {
            Trial<T> from = at;
            List<T> change = new BoundedLeastSquares<>(
                            context,
                            Lists.map(
                                    tight,
                                    i -> vectors.times(weight, from.rows.get(i).gradient())),
                            Lists.map(
                                    tight,
                                    i -> real.negate(real.multiply(
                                            weight, from.rows.get(i).miss()))),
                            Lists.zip(low, from.theta, real::subtract),
                            Lists.zip(high, from.theta, real::subtract))
                    .solve();
            T enough = real.multiply(context.from(0.99), worst.apply(from));
            Optional<Trial<T>> next = IntStream.range(0, HALVINGS)
                    .mapToObj(k -> visit(vectors.plus(from.theta, real.scale(real.one(), -k), capped(change))))
                    .filter(trial -> real.compare(worst.apply(trial), enough) < 0)
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            at = next.get();
        }
        return new Trial<>(at.theta, at.rows, converged);
    }

    private double ratio(Trial<T> trial, int row) {
        return Math.abs(real.toDouble(trial.rows.get(row).miss())) / Math.max(allowed[row], TIGHT);
    }

    private double worstRatio(Trial<T> trial) {
        return IntStream.range(0, allowed.length)
                .mapToDouble(row -> ratio(trial, row))
                .max()
                .orElse(0);
    }

    /** The damping rises where a step gains far less than its linear model promised, as it does between two close modes. */
    private Trial<T> descend(Trial<T> start, double[] sigma) {
        List<T> weights = Lists.tabulate(sigma.length, i -> context.from(1 / sigma[i]));
        Trial<T> at = start;
        double damping = 0;
        for (int step = 0; step < STEPS; step++) {
            steps++;
            List<T> change = capped(Lists.zip(linearOptimum(at, weights, damping), at.theta, real::subtract));
            List<T> theta = Lists.zip(at.theta, change, real::add);
            double before = objective(at.theta, Lists.map(at.rows, Response.Row::miss), weights);
            double promised = before
                    - objective(
                            theta,
                            Lists.map(at.rows, row -> real.add(row.miss(), vectors.dot(row.gradient(), change))),
                            weights);
            if (!(promised > SETTLED * before)) {
                return new Trial<>(at.theta, at.rows, true);
            }
            Trial<T> next = visit(theta);
            double share =
                    (before - objective(next.theta, Lists.map(next.rows, Response.Row::miss), weights)) / promised;
            damping = share > 0.75 ? damping / 4 : share > 0.25 ? damping : Math.max(1, 3 * damping);
            at = share > 0 ? next : at;
        }
        return new Trial<>(at.theta, at.rows, false);
    }

    /** The optimum if the rows were linear. The damping is a second prior about the present θ, and the two make one. */
    private List<T> linearOptimum(Trial<T> at, List<T> weights, double damping) {
        List<T> centre = vectors.times(context.from(damping / (1 + damping)), at.theta);
        T width = real.multiply(spread, context.from(1 / Math.sqrt(1 + damping)));
        List<T> offset = Lists.zip(at.theta, centre, real::subtract);
        UnaryOperator<List<T>> scaled = bounds ->
                Lists.zip(bounds, centre, (bound, middle) -> real.divide(real.subtract(bound, middle), width));
        return vectors.plus(
                centre,
                width,
                new BoundedLeastSquares<>(
                                context,
                                Lists.zip(
                                        at.rows,
                                        weights,
                                        (row, weight) -> vectors.times(real.multiply(weight, width), row.gradient())),
                                Lists.zip(
                                        at.rows,
                                        weights,
                                        (row, weight) -> real.multiply(
                                                weight,
                                                real.subtract(vectors.dot(row.gradient(), offset), row.miss()))),
                                scaled.apply(low),
                                scaled.apply(high))
                        .solve());
    }

    private double objective(List<T> theta, List<T> misses, List<T> weights) {
        List<T> terms = Lists.concat(
                Lists.zip(misses, weights, real::multiply), Lists.map(theta, part -> real.divide(part, spread)));
        return real.toDouble(vectors.dot(terms, terms));
    }

    private List<T> capped(List<T> change) {
        double longest = real.toDouble(vectors.maxAbs(change));
        return longest <= LONGEST_STEP
                ? change
                : Lists.map(
                        change,
                        part -> Double.isFinite(longest)
                                ? real.multiply(part, context.from(LONGEST_STEP / longest))
                                : real.zero());
    }

    private Trial<T> visit(List<T> theta) {
        List<T> inside = Lists.tabulate(
                theta.size(),
                k -> real.max(low.get(k), real.compare(theta.get(k), high.get(k)) > 0 ? high.get(k) : theta.get(k)));
        return new Trial<>(inside, response.rows(inside), false);
    }
}
