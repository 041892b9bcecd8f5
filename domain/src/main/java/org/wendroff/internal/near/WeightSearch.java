package org.wendroff.internal.near;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Geometry;
import org.wendroff.internal.interlace.Leeway;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.tolerance.MinimumSeparation;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Points;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/**
 * Ever better weights under which every block has its eigenvalues within one distance of the values as posed. They need not
 * interlace. Each round moves the points to where the last weights put them, and narrows the slabs if it can.
 */
final class WeightSearch<T> {
    private static final double NARROWING = 0.3;

    /** The eigenvalues of the whole matrix, ascending, and parted where they all but coincide. */
    final List<Rational> nodes;

    private final RoundedContext<T> context;
    private final Geometry geometry;
    private final Real origin;
    private final Rational scale;
    private final T halfWidth;
    private List<RitzValues<T>> blocks;
    private List<Scaled<T>> weights;
    private boolean isNearby;
    private double narrowing = 1;

    /** @param start the first weight of each node */
    WeightSearch(RoundedContext<T> context, Leeway leeway, Rational distance, DoubleSupplier start) {
        this.context = context;
        this.geometry = leeway.geometry();
        this.origin = geometry.origin(leeway.posed().spectrum());
        this.scale = leeway.scale();
        this.nodes = MinimumSeparation.spread(unrolled(leeway.posed().spectrum()), distance.scale(-4));
        this.halfWidth = context.real.from(distance.divide(scale).divide(Rational.of(3)));
        Points<T> at = points(nodes);
        T reach = context.real.from(distance.divide(scale).scale(-2));
        this.blocks = Lists.map(
                leeway.posed().leading(),
                block -> RitzValues.at(context, geometry, at, points(unrolled(block)), reach));
        this.weights = Lists.tabulate(nodes.size(), j -> context.wide.of(context.from(start.getAsDouble())));
    }

    private List<Rational> unrolled(Spectrum spectrum) {
        return spectrum.points().stream()
                .map(point -> geometry.wind(point, origin).approximate(2 * context.bits()))
                .sorted()
                .toList();
    }

    /** Each value over the scale, rounded, with what the rounding lost as its offset. */
    private Points<T> points(List<Rational> values) {
        RealArithmetic<T> real = context.real;
        List<Rational> relative = Lists.map(values, value -> value.divide(scale));
        List<T> rounded = Lists.map(relative, real::from);
        return new Points<>(
                rounded,
                Lists.zip(relative, rounded, (exact, near) -> real.from(exact.subtract(real.toRational(near)))));
    }

    /** The weights of the next round; nothing if the slabs hold none, even at their full width. */
    Optional<List<Rational>> next() {
        while (true) {
            T distance = context.real.multiply(halfWidth, context.from(narrowing));
            var search = new SlabSearch<>(context, Lists.flatten(Lists.map(blocks, block -> block.slabs(distance))));
            Optional<List<Scaled<T>>> found = isNearby ? search.fromNearby(weights) : search.fromAfar(weights);
            if (found.isPresent()) {
                weights = found.get();
                blocks = Lists.map(blocks, block -> block.following(weights));
                isNearby = true;
                narrowing *= NARROWING;
                return Optional.of(Lists.map(weights, context.wide::toRational));
            }
            if (narrowing == 1) {
                return Optional.empty();
            }
            narrowing = Math.min(1, 10 * narrowing);
        }
    }
}
