package org.wendroff.internal.spectral;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.kernel.Coefficients;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.problem.Problem;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** The check of a finished matrix. It reads the coefficients and the exact spectra, and nothing else. */
public final class Verification<T> {
    private final NumericContext<T> context;
    private final ExtendedRangeArithmetic<T> wide;
    private final Problem problem;

    public Verification(NumericContext<T> context, Problem problem) {
        this.context = context;
        this.wide = context.wide;
        this.problem = problem;
    }

    /** max|x| on the line and 1 on the circle: what a bound is relative to. */
    public Scaled<T> scale() {
        List<Real> points = problem.spectrum().points();
        Scaled<T> largest = wide.max(wide.abs(context.from(points.get(0))), wide.abs(context.from(Lists.last(points))));
        return problem instanceof Problem.Circle || wide.isZero(largest) ? wide.one() : largest;
    }

    /** Refuses coefficients that are not those of one connected matrix. */
    public static <T> void requireConnected(NumericContext<T> context, Coefficients<Scaled<T>> matrix) {
        ExtendedRangeArithmetic<T> wide = context.wide;
        List<Scaled<T>> entries = matrix instanceof Coefficients.Jacobi<Scaled<T>> jacobi ? jacobi.beta() : List.of();
        if (!context.isSymbolic()
                && !(matrix.couplings().stream().allMatch(wide::isPositive)
                        && entries.stream().allMatch(wide::isFinite))) {
            throw failure(
                    context, "rounding has left a coefficient that is not finite, or a coupling that is not positive");
        }
    }

    /**
     * For each point of a block's spectrum, a radius within which the block has its eigenvalue of the same rank.
     *
     * @param slack how much more than rounding each point may be missed by
     * @throws PrecisionException if there is no such radius
     */
    public List<Scaled<T>> radii(Coefficients<Scaled<T>> block, Spectrum spectrum, IntFunction<Scaled<T>> slack) {
        if (context.rounds()) {
            return count(Operator.of(context, block, scale()), spectrum, slack);
        }
        List<T> points = Lists.map(spectrum.points(), x -> context.from(x).mantissa());
        if (!Zeros.vanishesAt(context, (Coefficients.Jacobi<Scaled<T>>) block, points)) {
            throw new IllegalStateException("the exact polynomial of degree " + block.order() + " misses its zeros");
        }
        return Collections.nCopies(points.size(), wide.zero());
    }

    /** Probe 2j lies below point j and probe 2j + 1 above it. Those that fail move out until they hold. */
    private List<Scaled<T>> count(Operator<T> operator, Spectrum spectrum, IntFunction<Scaled<T>> slack) {
        RealArithmetic<T> real = context.real();
        List<T> positions = Lists.map(spectrum.points(), operator::position);
        int[] ranks = operator.ranks(positions);
        Scaled<T> unit = operator.value(real.one());
        T size = wide.narrow(wide.divide(scale(), unit));
        T epsilon = real.multiply(size, context.resultEpsilon());
        T allowance = real.multiply(real.multiply(size, real.epsilon()), real.from(operator.countingError()));
        T passing = real.subtract(
                real.multiply(
                        epsilon, real.from(100L * Math.max(problem.spectrum().size(), 10))),
                allowance);
        List<Scaled<T>> radii = Lists.filled(positions.size(), wide.zero());
        int[] open = IntStream.range(0, 2 * positions.size()).toArray();
        for (T radius = real.multiply(epsilon, real.from(likelyError(operator)));
                open.length > 0;
                radius = real.scale(radius, 1)) {
            int[] probes = open;
            T wanted = radius;
            List<T> reach = Lists.tabulate(probes.length, i -> {
                T limit = real.add(passing, wide.narrow(wide.divide(slack.apply(probes[i] / 2), unit)));
                return real.compare(wanted, limit) < 0 ? wanted : limit;
            });
            int[] counts = operator.counts(Lists.tabulate(
                    probes.length,
                    i -> probes[i] % 2 == 0
                            ? real.subtract(positions.get(probes[i] / 2), reach.get(i))
                            : real.add(positions.get(probes[i] / 2), reach.get(i))));
            IntStream.Builder failed = IntStream.builder();
            for (int i = 0; i < probes.length; i++) {
                int j = probes[i] / 2;
                if (counts[i] != Kernels.NO_COUNT && (probes[i] % 2 == 0) == (counts[i] <= ranks[j])) {
                    radii.set(j, operator.value(real.add(reach.get(i), allowance)));
                } else if (real.compare(reach.get(i), wanted) < 0) {
                    throw failure(
                            context,
                            "the matrix of order %d misses the eigenvalue %s by more than %s"
                                    .formatted(
                                            positions.size(),
                                            spectrum.label(j),
                                            Decimals.format(wide.toRational(operator.value(reach.get(i)))
                                                    .toDecimal(2))));
                } else {
                    failed.add(probes[i]);
                }
            }
            open = failed.build().toArray();
        }
        return radii;
    }

    /** In units of ε: confirmed digits err by their last rounding alone, and other results by a random walk of them. */
    private long likelyError(Operator<T> operator) {
        return context.confirmsDigits() ? 2 : Math.max(4, Math.round(Math.sqrt(operator.order) / 4));
    }

    private static PrecisionException failure(NumericContext<?> context, String cause) {
        return context.shortfall("the result failed its check: " + cause, 0);
    }
}
