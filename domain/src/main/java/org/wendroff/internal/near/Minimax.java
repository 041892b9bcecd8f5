package org.wendroff.internal.near;

import java.util.List;
import java.util.stream.IntStream;
import org.wendroff.internal.blocks.EigenvalueMisses;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.internal.spectral.LeastSquares;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.Rational;

/**
 * Levenberg and Marquardt's method on a matrix's entries, until no eigenvalue of any block misses its value by more than that
 * may move. It shares the misses out by least squares, and then presses only on those near their limits.
 */
public final class Minimax<T, M extends Recurrence<T>> {
    /** For each phase, the part of its allowance that a miss has for free. */
    private static final double[] FREE_PARTS = {0, 0.7, 0.97};

    private static final int STEPS = 60;
    private static final int REJECTIONS = 8;
    private static final int IDLE_STEPS = 3;
    /** A step that changes the sum of squares by less than this part of it is idle. */
    private static final double IDLE = 1e-3;

    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;
    private final Vectors<T> vectors;
    private final EigenvalueMisses<T, M> misses;
    private final Rational scale;
    /** Over the scale, and less what the count that proves it may err by. */
    private final List<T> allowed;

    private final T widest;

    /**
     * A matrix with its misses over the scale.
     *
     * @param miss the largest, not over the scale
     * @param isAllowed whether each is within the tolerance
     */
    public record Visit<T, M>(M matrix, List<List<T>> misses, Rational miss, boolean isAllowed) {
        boolean isWithin(Rational distance) {
            return miss.compareTo(distance.scale(-1)) <= 0;
        }
    }

    public Minimax(RoundedBuilder<T, M> builder, Leeway leeway) {

        this.context = builder.context();
        this.real = context.real;
        this.vectors = new Vectors<>(real);
        this.misses = new EigenvalueMisses<>(builder, leeway.spectra());
        this.scale = context.wide.toRational(builder.chart().scale());
        T doubt = real.multiply(real.epsilon(), real.from(24));
        this.allowed = Lists.map(Lists.flatten(leeway.allowances()), allowance -> {
            T relative = real.from(allowance.divide(scale));
            return real.max(real.subtract(relative, doubt), real.max(real.scale(relative, -2), real.epsilon()));
        });
        this.widest = vectors.maxAbs(allowed);
    }

    public Visit<T, M> visit(M matrix) {
        matrix.requireConnected(context);
        List<List<T>> missed = misses.of(matrix);
        List<T> all = Lists.flatten(missed);
        return new Visit<>(
                matrix,
                missed,
                real.toRational(vectors.maxAbs(all)).multiply(scale),
                !Lists.zip(all, allowed, (miss, most) -> real.compare(real.abs(miss), most) <= 0)
                        .contains(false));
    }

    /** The first matrix met that is within the tolerance, or else the last. */
    public M approach(Visit<T, M> start) {
        Visit<T, M> at = start;
        for (double free : FREE_PARTS) {
            at = descend(at, context.from(free));
        }
        return at.matrix();
    }

    private Visit<T, M> descend(Visit<T, M> start, T free) {
        Visit<T, M> at = start;
        // A step d bends the eigenvalues by about d², which this damping keeps below the misses.
        T damping = real.sqrt(vectors.maxAbs(excesses(at, free)));
        int rejections = 0;
        int idle = 0;
        for (int step = 0; step < STEPS && rejections < REJECTIONS && idle < IDLE_STEPS && !at.isAllowed(); step++) {
            List<T> excesses = excesses(at, free);
            M moved = step(at, excesses, damping);
            Visit<T, M> next = moved.isConnected(context) ? visit(moved) : at;
            List<T> left = excesses(next, free);
            double ratio = real.toDouble(real.divide(vectors.dot(left, left), vectors.dot(excesses, excesses)));
            idle = Math.abs(ratio - 1) < IDLE && moved.isConnected(context) ? idle + 1 : 0;
            at = ratio < 1 ? next : at;
            rejections = ratio < 1 ? 0 : rejections + 1;
            damping = real.scale(damping, ratio < 1 ? -2 : 3);
        }
        return at;
    }

    /** What each miss has beyond its free part, weighted so that all have the same allowance. */
    private List<T> excesses(Visit<T, M> at, T free) {
        return Lists.zip(Lists.flatten(at.misses()), allowed, (miss, most) -> {
            T beyond = real.max(real.zero(), real.subtract(real.abs(miss), real.multiply(free, most)));
            return real.multiply(real.signum(miss) < 0 ? real.negate(beyond) : beyond, real.divide(widest, most));
        });
    }

    private M step(Visit<T, M> at, List<T> excesses, T damping) {
        List<List<T>> gradients = misses.gradients(at.matrix(), at.misses());
        List<Integer> pressed = IntStream.range(0, excesses.size())
                .filter(i -> !real.isZero(excesses.get(i)))
                .boxed()
                .toList();
        List<T> change = LeastSquares.shortestWithProducts(
                context,
                Lists.map(pressed, i -> vectors.times(real.divide(widest, allowed.get(i)), gradients.get(i))),
                Lists.map(pressed, excesses::get),
                damping);
        return misses.moved(at.matrix(), change);
    }
}
