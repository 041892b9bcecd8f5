package org.wendroff.internal.geometry;

import java.util.List;
import java.util.Optional;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lazy;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Quantities;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Points;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/**
 * The spectra as ascending coordinates u on a line, in which the separation of two points is
 * d(a, b) = (u_a − u_b) h(u_a) h(u_b). On the line d is a − b, and on the circle sin((a − b)/2).
 */
public abstract class Chart<T> {
    /** About what an exact reduction, a sine and a cosine cost, in arithmetic steps. */
    private static final int STEPS_PER_POINT = 32;

    public final InterlacedSpectra spectra;
    public final NumericContext<T> context;
    public final ExtendedRangeArithmetic<T> wide;
    protected final OrderedField<T> field;
    private final Scaled<T> scale;
    private final Lazy<List<T>> nodes;
    private final Lazy<List<T>> leading;
    private final Lazy<List<T>> modified;
    private final Lazy<List<Scaled<T>>> leadingProducts;

    protected Chart(InterlacedSpectra spectra, NumericContext<T> context) {
        this.spectra = spectra;
        this.scale = spectra.scale(context);
        this.context = context;
        this.wide = context.wide;
        this.field = context.field;
        this.nodes = new Lazy<>(() -> coordinates(spectra.nodes));
        this.leading = new Lazy<>(() -> coordinates(spectra.leading));
        this.modified = new Lazy<>(() -> coordinates(spectra.modified));
        this.leadingProducts = new Lazy<>(() -> quotient(points(nodes()), List.of(points(leading())), List.of()));
    }

    /** Refuses points that rounding has made equal. */
    public final void requireDistinct() {
        collision().ifPresent(pair -> {
            throw context.shortfall(
                    "the points %s and %s are distinct, but not at this precision"
                            .formatted(spectra.labelOf(pair.get(0)), spectra.labelOf(pair.get(1))),
                    spectra.sharedDigits());
        });
    }

    /** The first two neighbours, among all points in order, that no longer ascend. */
    protected Optional<List<Real>> collision() {
        List<T> merged = spectra.merge(nodes(), spectra.modified.isEmpty() ? leading() : modified());
        for (int i = 1; i < merged.size(); i++) {
            Scaled<T> gap = wide.of(field.subtract(merged.get(i), merged.get(i - 1)));
            if (!wide.isPositive(gap) || !wide.fits(gap, 0, 0)) {
                return Optional.of(spectra.points().subList(i - 1, i + 1));
            }
        }
        return Optional.empty();
    }

    /** Refuses the norm of an orthogonal polynomial that rounding has made 0. */
    public final void requireNorm(Scaled<T> norm, int degree) {
        if (wide.isZero(norm)) {
            throw context.shortfall(
                    "the result failed its check: the norm of the polynomial of degree " + degree + " rounded to 0", 0);
        }
    }

    /** The u of an exact point. */
    public abstract T coordinate(Real point);

    private List<T> coordinates(List<Real> points) {
        return context.parallelism.tabulate("points", points.size(), STEPS_PER_POINT, j -> coordinate(points.get(j)));
    }

    /** h(u). */
    public abstract Scaled<T> stretch(T coordinate);

    /** The eigenvalue at a coordinate; on the circle, its radians in the winding of the nodes. */
    public abstract Scaled<T> value(T coordinate);

    /** The size against which errors are measured: max|x| on the line, and 1 on the circle. */
    public final Scaled<T> scale() {
        return scale;
    }

    /** The factor of ω_j ∏ d(x_j, y_k)² in the residue of the secular function whose zeros are the y's and free points. */
    public abstract Scaled<T> secularFactor(int node);

    /** How far, in u, from node {@code from} lies the point that is this fraction of the way to its neighbour. */
    public abstract T offsetToward(int from, int neighbour, T fraction);

    /**
     * What divides ∏ d(x, y)² in condition k of a leading spectrum.
     *
     * @param y the coordinates of the leading points that have conditions
     * @param d their separations from the node x
     */
    public abstract Scaled<T> conditionDivisor(List<T> y, List<Scaled<T>> d, int k);

    /** The paper's moments of these weights: one list, or the real and the imaginary parts. */
    public abstract List<Quantities<T>> moments(List<Scaled<T>> weights);

    /** The paper's rows for one leading spectrum: each one list, or its real and its imaginary parts. */
    public abstract List<Quantities<T>> system(Spectrum block);

    /**
     * What the block of a spectrum's size needs at its end to have that spectrum: the two parts of its b on the circle. On
     * the line it is the change of the last entry for the modified spectrum, and nothing for a leading one.
     */
    public abstract Quantities<T> closing(Spectrum block);

    public final List<T> modified() {
        return modified.get();
    }

    public final List<T> nodes() {
        return nodes.get();
    }

    public final List<T> leading() {
        return leading.get();
    }

    public final Points<T> points(List<T> coordinates) {
        return Points.at(field, coordinates);
    }

    public final Points<T> nodePoints(List<Integer> indices) {
        return points(Lists.map(indices, nodes()::get));
    }

    /** d(a, b), with the sign of u_a − u_b. */
    public final Scaled<T> separation(T a, T b) {
        return wide.multiply(wide.of(field.subtract(a, b)), wide.multiply(stretch(a), stretch(b)));
    }

    /** For each node, ∏ |d(x_j, y_k)| over the leading points other than itself. */
    public final List<Scaled<T>> leadingProducts() {
        return leadingProducts.get();
    }

    /** For each node, 1 / ∏ |d(x_j, x_i)| over the others: the weights of the matrix that is its own mirror image. */
    public final List<Scaled<T>> barycentricWeights() {
        return quotient(points(nodes()), List.of(), List.of(points(nodes())));
    }

    /** The weights of the mirror image of the matrix that has these: the product of the two is the square of those above. */
    public final List<Scaled<T>> mirroredWeights(List<Scaled<T>> weights) {
        return Lists.zip(barycentricWeights(), weights, (w, own) -> wide.divide(wide.multiply(w, w), own));
    }

    /** The masses ∏ |d(x, y)| / ∏ |d(x, x′)| that the last row sees, if a change of its last entry takes the x's to the y's. */
    public final DiscreteMeasure<T> seenFromTheEnd(List<T> x, List<T> y) {
        return new DiscreteMeasure<>(x, quotient(points(x), List.of(points(y)), List.of(points(x))));
    }

    /** For each point a, ∏ |d(a, b)| over the sets above, divided by that over the sets below. It skips b = a. */
    public final List<Scaled<T>> quotient(Points<T> at, List<Points<T>> above, List<Points<T>> below) {
        long[] powers = new long[at.size()];
        List<List<Scaled<T>>> numerators = Lists.map(above, others -> distances(at, others, powers, 1));
        List<List<Scaled<T>>> denominators = Lists.map(below, others -> distances(at, others, powers, -1));
        Scaled<T> stretches = wide.divide(
                wide.product(Lists.map(above, this::stretchProduct)),
                wide.product(Lists.map(below, this::stretchProduct)));
        // The powers of h(a) mostly cancel, so they are counted first and taken last.
        return context.parallelism.tabulate("products", at.size(), STEPS_PER_POINT, i -> {
            Scaled<T> quotient = wide.multiply(stretches, stretchPower(at, i, powers[i]));
            for (List<Scaled<T>> factors : numerators) {
                quotient = wide.multiply(quotient, factors.get(i));
            }
            for (List<Scaled<T>> factors : denominators) {
                quotient = wide.divide(quotient, factors.get(i));
            }
            return quotient;
        });
    }

    /** A power of h at one of these points. */
    protected Scaled<T> stretchPower(Points<T> points, int i, long exponent) {
        return wide.power(stretch(points.value(field, i)), exponent);
    }

    /** The product of h over these points. */
    protected Scaled<T> stretchProduct(Points<T> points) {
        return wide.product(Lists.tabulate(points.size(), j -> stretch(points.value(field, j))));
    }

    /**
     * The products of the distances in u. Each factor adds its sign to the power of h(a), and a point that is among the others
     * also takes back its part in {@link #stretchProduct}.
     */
    private List<Scaled<T>> distances(Points<T> at, Points<T> others, long[] powers, int sign) {
        for (int i = 0, next = 0; i < at.size(); i++) {
            int side = side(at, i, others, next);
            while (side > 0) {
                side = side(at, i, others, ++next);
            }
            powers[i] += (long) sign * (others.size() - (side == 0 ? 2 : 0));
        }
        return context.kernels.distanceProducts(at, others);
    }

    /** The sign of point i less other j. After the last of the others comes one that lies beyond every point. */
    private int side(Points<T> points, int i, Points<T> others, int j) {
        return j == others.size() ? -1 : field.signum(points.minus(field, i, others, j));
    }
}
