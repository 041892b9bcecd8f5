package org.wendroff.internal.measured;

import java.util.Optional;
import java.util.function.Predicate;
import org.wendroff.internal.number.Vectors;
import org.wendroff.internal.context.RoundedContext;
import java.util.stream.IntStream;
import org.wendroff.internal.number.Lists;
import java.util.List;
import org.wendroff.problem.Prior;
import java.util.function.LongConsumer;
import java.util.Arrays;
import org.wendroff.port.RealArithmetic;
import java.util.function.Function;

/**
 * The search for the θ within bounds that minimises Σ (miss / σ)² + Σ (θ / spread)², by the Gauss–Newton method from the model.
 * A value that errs uniformly within T has σ = T / √3, and its σ is lowered for as long as it is missed by more than T.
 */
final class Estimation<T> {
    private static final double LONGEST_STEP = 0.2;
    private static final double SETTLED = 1e-9;
    private static final int STEPS = 200;
    private static final int HALVINGS = 12;
    private static final int ROUNDS = 60;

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
        this.low = Lists.tabulate(limits.size(), k -> limits.get(k).least().map(value -> unknowns.coordinate(k, value)).or(() -> unknowns.floor(k)).orElse(context.from(-FARTHEST)));
        this.high = Lists.tabulate(limits.size(), k -> limits.get(k).most().map(value -> unknowns.coordinate(k, value)).orElse(context.from(FARTHEST)));
        this.allowed = Arrays.copyOf(response.observations.stream().mapToDouble(value -> MARGIN * value.relative(value.reach())).toArray(), response.size());
    }

    /** The first θ that meets every value, or else the one that comes nearest. */
    Trial<T> search(LongConsumer done) {
        Trial<T> at = visit(response.origin());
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
            done.accept(1);
        }
        return best;
    }

    static int rounds() {
        return ROUNDS;
    }

    boolean hasTightRows() {
        return Arrays.stream(allowed).anyMatch(tolerance -> tolerance < TIGHT);
    }

    /** Meets the tight rows to the working precision, by the shortest steps within the bounds. */
    Trial<T> meet(List<T> start, boolean converged) {
        List<Integer> tight = IntStream.range(0, allowed.length).filter(i -> allowed[i] < TIGHT).boxed().toList();
        Function<Trial<T>, T> worst = trial -> vectors.maxAbs(Lists.map(tight, i -> trial.rows.get(i).miss()));
        T weight = real.scale(real.one(), context.bits() / 3);
        Trial<T> at = visit(start);
        for (int step = 0; step < STEPS; step++) {
            Trial<T> from = at;
            List<T> change = new BoundedLeastSquares<>(context,
                    Lists.map(tight, i -> vectors.times(weight, from.rows.get(i).gradient())),
                    Lists.map(tight, i -> real.negate(real.multiply(weight, from.rows.get(i).miss()))),
                    Lists.zip(low, from.theta, real::subtract), Lists.zip(high, from.theta, real::subtract)).solve();
            Optional<Trial<T>> next = along(from, change, trial -> real.compare(worst.apply(trial), real.multiply(context.from(0.99), worst.apply(from))) < 0, 3);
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
        return IntStream.range(0, allowed.length).mapToDouble(row -> ratio(trial, row)).max().orElse(0);
    }

    private Trial<T> descend(Trial<T> start, double[] sigma) {
        List<T> weights = Lists.tabulate(sigma.length, i -> context.from(1 / sigma[i]));
        Trial<T> at = start;
        for (int step = 0; step < STEPS; step++) {
            Trial<T> from = at;
            List<T> change = Lists.zip(linearOptimum(from, weights), from.theta, real::subtract);
            T before = objective(from, weights);
            Optional<Trial<T>> next = real.toDouble(vectors.maxAbs(change)) < SETTLED ? Optional.empty() : along(from, change, trial -> real.compare(objective(trial, weights), before) < 0, HALVINGS);
            if (next.isEmpty()) {
                return new Trial<>(from.theta, from.rows, true);
            }
            at = next.get();
        }
        return at;
    }

    /** The optimum if the rows were linear. In z = θ / spread the prior's weight is 1. */
    private List<T> linearOptimum(Trial<T> at, List<T> weights) {
        T inverse = real.divide(real.one(), spread);
        return vectors.times(spread, new BoundedLeastSquares<>(context,
                        Lists.zip(at.rows, weights, (row, weight) -> vectors.times(real.multiply(weight, spread), row.gradient())),
                        Lists.zip(at.rows, weights, (row, weight) -> real.multiply(weight, real.subtract(vectors.dot(row.gradient(), at.theta), row.miss()))),
                        vectors.times(inverse, low), vectors.times(inverse, high))
                .solve());
    }

    private T objective(Trial<T> at, List<T> weights) {
        List<T> terms = Lists.concat(Lists.zip(at.rows, weights, (row, weight) -> real.multiply(weight, row.miss())), Lists.map(at.theta, part -> real.divide(part, spread)));
        return vectors.dot(terms, terms);
    }

    /** The first of ever shorter steps that helps. */
    private Optional<Trial<T>> along(Trial<T> from, List<T> change, Predicate<Trial<T>> helps, int halvings) {
        double longest = real.toDouble(vectors.maxAbs(change));
        double share = Math.min(1, LONGEST_STEP / longest);
        return IntStream.range(0, change.stream().allMatch(real::isFinite) ? halvings : 0)
                .mapToObj(k -> visit(vectors.plus(from.theta, context.from(Math.scalb(share, -k)), change)))
                .filter(helps)
                .findFirst();
    }

    private Trial<T> visit(List<T> theta) {
        List<T> inside = Lists.tabulate(theta.size(), k -> real.max(low.get(k), real.compare(theta.get(k), high.get(k)) > 0 ? high.get(k) : theta.get(k)));
        return new Trial<>(inside, response.rows(inside), false);
    }
}
