package org.wendroff.internal.blocks;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.geometry.Symmetry;
import org.wendroff.internal.member.Draws;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.number.Vectors;
import org.wendroff.internal.spectral.LeastSquares;
import org.wendroff.internal.spectral.PlainLinearAlgebra;
import org.wendroff.port.RealArithmetic;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** Looks for positive weights by projections, rescaling the system by the current weights at each step. */
public final class InteriorSearch<T> {
    private static final int DECIDING_STEPS = 200;
    private static final int CENTRING_STEPS = 50;

    private final RoundedConversions<T> conversions;
    private final BlockSystem<T> system;
    private final RoundedContext<T> context;
    private final RealArithmetic<T> real;
    private final ExtendedRangeArithmetic<T> wide;
    private final int n;

    /** About √ε: the least pivot that is trusted, and a tenth of the last step of Newton's method. */
    private final T threshold;

    private List<Scaled<T>> weights = List.of();

    public InteriorSearch(RoundedConversions<T> conversions) {
        Chart<T> chart = conversions.chart;
        this.conversions = conversions;
        this.system = new BlockSystem<>(chart);
        this.context = conversions.context();
        this.real = context.real;
        this.wide = chart.wide;
        this.n = chart.spectra.n();
        this.threshold = real.multiply(real.sqrt(real.epsilon()), context.from(0.67));
    }

    public static <T> InteriorSearch<T> of(InterlacedSpectra spectra, RoundedContext<T> context) {
        return new InteriorSearch<>(RoundedConversions.of(spectra, context));
    }

    /** What a search comes to: weights, or multipliers that have yet to be verified. */
    record Finding(Optional<Centre> centre, List<Rational> multipliers) {}

    /**
     * Let δ be the projection of (1, …, 1) on the scaled rows. If δ &lt; 1 then ω (1 − δ) is a solution, and if δ &gt; 0 it
     * proves that there is none. Otherwise the weights are rescaled toward one of the two.
     */
    Finding decide(int rank) {
        List<T> ones = Collections.nCopies(n, real.one());
        List<Integer> bound =
                IntStream.range(0, n).filter(j -> !system.isFree(j)).boxed().toList();
        weights = startingWeights();
        LongConsumer done = context.parallelism.stage("searching for weights", DECIDING_STEPS);
        for (int step = 0; step < DECIDING_STEPS; step++) {
            LeastSquares<T> rows = factor(system.all(), rank);
            List<T> delta = Lists.map(rows.reject(ones), part -> real.subtract(real.one(), part));
            var rescaling = new Rescaling<>(context, delta);
            if (rescaling.isSolved()) {
                weights = positive(rescaling.solution(weights));
                List<Integer> kept = centre(system.all(), rank);
                return new Finding(Optional.of(new Centre(Lists.map(weights, wide::toRational), kept)), List.of());
            }
            if (bound.stream().allMatch(j -> real.signum(delta.get(j)) > 0)) {
                List<Scaled<T>> multipliers = system.unscale(real, rows.solve(ones), weights);
                if (!multipliers.stream().allMatch(wide::isFinite)) {
                    break;
                }
                return new Finding(Optional.empty(), Lists.map(multipliers, wide::toRational));
            }
            weights = positive(rescaling.next(weights));
            done.accept(1);
        }
        throw undecided();
    }

    private List<Scaled<T>> startingWeights() {
        return conversions
                .ofParameters(Collections.nCopies(n, wide.one()))
                .weights()
                .get();
    }

    int symmetricDimension(int rank) {
        weights = startingWeights();
        return symmetricDimension(factor(system.all(), rank));
    }

    /** The mirror maps the kernel to itself, and its trace there is the number of even directions less that of the odd. */
    private int symmetricDimension(LeastSquares<T> rows) {
        Symmetry symmetry = conversions.chart.spectra.symmetry();
        double trace = IntStream.range(0, n)
                .mapToDouble(j -> real.toDouble(rows.reject(Lists.tabulate(n, i -> i == j ? real.one() : real.zero()))
                        .get(symmetry.image(j))))
                .sum();
        return Math.max(0, (int) Math.round((n - rows.kept().size() + trace) / 2) - 1);
    }

    /** The default member at this precision, from one found at another. */
    public List<Scaled<T>> polish(Centre start) {
        weights = Lists.map(start.weights(), wide::from);
        centre(start.rows(), start.rows().size());
        return weights;
    }

    /**
     * Newton's method for the largest Σ log ω at mass 1: 1 + d is the part of 2 − nω orthogonal to the rows. Rows that
     * disagree by the data's noise would keep it moving, so the choice among them is frozen once the steps are small.
     */
    private List<Integer> centre(List<Integer> candidates, int rank) {
        List<Integer> which = candidates;
        for (int step = 0; step < CENTRING_STEPS + context.digits() - 16; step++) {
            weights = wide.normalised(weights);
            LeastSquares<T> rows = factor(which, rank);
            List<T> d = Lists.map(
                    rows.reject(Lists.map(
                            weights, w -> real.subtract(real.from(2), real.multiply(real.from(n), wide.narrow(w))))),
                    part -> real.subtract(part, real.one()));
            double fall = -d.stream().mapToDouble(real::toDouble).min().orElseThrow();
            T length = fall > 0.9 ? context.from(0.9 / fall) : real.one();
            multiply(Lists.map(d, part -> real.add(real.one(), real.multiply(length, part))));
            T size = new Vectors<>(real).maxAbs(d);
            boolean isFrozen = which.size() == rows.kept().size();
            if (real.toDouble(size) < 0.1 || step > CENTRING_STEPS / 2) {
                which = Lists.map(rows.kept(), which::get);
            }
            if (isFrozen && real.compare(size, real.multiply(threshold, real.from(10))) < 0) {
                if (rows.above(threshold).kept().size() < rank) {
                    break;
                }
                weights = wide.normalised(weights);
                return which;
            }
        }
        throw undecided();
    }

    /** A random member: from the default, in a random direction, a random part of the way to the boundary. */
    public List<Scaled<T>> sample(Centre start, Draws draws) {
        polish(start);
        Symmetry symmetry = conversions.chart.spectra.symmetry();
        if (conversions.chart.spectra.isSymmetric()
                ? symmetricDimension(factor(start.rows(), start.rows().size())) > 0
                : start.rows().size() < n - 1) {
            List<T> random = symmetry.mirrored(Lists.tabulate(n, j -> context.from(2 * draws.next() - 1)));
            List<T> mass = Lists.map(weights, wide::narrow);
            List<List<T>> fixed = Lists.concat(system.scaled(real, start.rows(), weights), List.of(mass));
            List<T> direction = new LeastSquares<>(context, fixed, fixed.size()).reject(random);
            T length = real.divide(context.from(-draws.next()), Collections.min(direction, real::compare));
            multiply(Lists.map(direction, part -> real.add(real.one(), real.multiply(length, part))));
        }
        return symmetry.mirrored(weights);
    }

    /** All the nodes, starting with those whose columns are the most independent. */
    List<Integer> pivotalNodes(List<Integer> rows) {
        return PlainLinearAlgebra.of(context)
                .pivotedQr(Lists.transpose(system.scaled(real, rows, weights)))
                .order();
    }

    private LeastSquares<T> factor(List<Integer> which, int rank) {
        if (which.isEmpty()) {
            throw undecided();
        }
        return new LeastSquares<>(context, system.scaled(real, which, weights), rank);
    }

    private void multiply(List<T> factors) {
        weights = positive(Lists.zip(weights, factors, (w, factor) -> wide.multiply(w, wide.of(factor))));
    }

    private List<Scaled<T>> positive(List<Scaled<T>> values) {
        if (!values.stream().allMatch(wide::isPositive)) {
            throw undecided();
        }
        return values;
    }

    private PrecisionException undecided() {
        return context.shortfall("this precision cannot tell whether positive weights meet all the leading spectra", 0);
    }
}
