package org.wendroff.internal.check;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.spectral.Operator;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Kernels;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Scaled;

/** Places the eigenvalues of a matrix's blocks by counting those on either side of each given point. */
final class EigenvalueCount<T> {
    /** Below this order the counts take no longer than choosing the points that can do without them. */
    private static final int SIGNS_FROM = 24;

    private final RoundedContext<T> context;
    private final ExtendedRangeArithmetic<T> wide;
    private final Recurrence<T> matrix;
    private final Scaled<T> scale;

    EigenvalueCount(RoundedContext<T> context, Recurrence<T> matrix, Scaled<T> scale) {
        this.context = context;
        this.wide = context.wide;
        this.matrix = matrix;
        this.scale = scale;
    }

    /** The radius that a result may owe to its rounding. */
    Scaled<T> rounding() {
        return wide.product(
                List.of(scale, wide.of(context.resultEpsilon()), wide.from(100L * Math.max(matrix.order(), 10))));
    }

    /**
     * For each point of a block's spectrum, a radius within which the block has its eigenvalue of the same rank. Signs settle
     * most points at once. For the rest, probe 2j lies below point j and probe 2j + 1 above it. Those that fail move out until
     * they hold.
     *
     * @param farthest the largest radius that will do for each point
     * @throws PrecisionException if there is no such radius
     */
    List<Scaled<T>> radii(Spectrum spectrum, IntFunction<Scaled<T>> farthest) {
        RealArithmetic<T> real = context.real;
        Operator<T> operator = matrix.operator(context, spectrum.size(), scale);
        List<T> positions = operator.positions(spectrum);
        Scaled<T> unit = operator.value(real.one());
        T size = wide.narrow(wide.divide(scale, unit));
        T epsilon = real.multiply(size, context.resultEpsilon());
        T rounding = real.multiply(size, real.epsilon());
        T allowance = real.multiply(rounding, real.from(operator.countingError()));

        List<Scaled<T>> radii = Lists.filled(positions.size(), wide.zero());
        List<T> limits = Lists.tabulate(
                positions.size(), j -> real.subtract(wide.narrow(wide.divide(farthest.apply(j), unit)), allowance));
        T likely = real.multiply(epsilon, real.from(likelyError(spectrum.size())));
        T surplus = real.multiply(rounding, real.from(operator.signError() - operator.countingError()));
        if (positions.size() >= SIGNS_FROM
                && real.compare(real.scale(surplus, 1), likely) <= 0
                && real.compare(likely, Collections.min(limits, real::compare)) <= 0) {
            T clearance = real.scale(real.add(Collections.max(limits, real::compare), allowance), 2);
            Scaled<T> radius = operator.value(real.add(likely, allowance));
            signChanges(operator, positions, real.subtract(likely, surplus), clearance)
                    .forEach(j -> radii.set(j, radius));
        }
        int[] open = IntStream.range(0, 2 * positions.size())
                .filter(probe -> wide.isZero(radii.get(probe / 2)))
                .toArray();
        int[] ranks = open.length == 0 ? open : operator.ranks(positions);
        for (int round = 0; open.length > 0; round++) {
            int[] probes = open;
            T wanted = widened(likely, round);
            List<T> reach = Lists.tabulate(probes.length, i -> {
                T limit = limits.get(probes[i] / 2);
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
                    throw failure(spectrum, j, farthest.apply(j));
                } else {
                    failed.add(probes[i]);
                }
            }
            open = failed.build().toArray();
        }
        return radii;
    }

    /** The first three doublings take four rounds each, which keeps the bound near an error that rounding has made. */
    private T widened(T radius, int round) {
        RealArithmetic<T> real = context.real;
        return round < 12
                ? real.scale(real.multiply(radius, real.from(4 + round % 4)), round / 4 - 2)
                : real.scale(radius, round - 9);
    }

    /**
     * The points across which the determinant changes its sign, among those that are clear of their neighbours. Such a point
     * has an eigenvalue within reach, and it is out of reach of every other point. Once counts have placed the eigenvalues of
     * all the other points, these are all that are left, one each and in order. A determinant costs a fraction of a count.
     */
    private IntStream signChanges(Operator<T> operator, List<T> positions, T reach, T clearance) {
        RealArithmetic<T> real = context.real;
        int n = positions.size();
        List<T> gaps = operator.gaps(positions);
        IntPredicate isWide = j -> j == gaps.size() || real.compare(gaps.get(j), clearance) > 0;
        int[] clear = IntStream.range(0, n)
                .filter(j -> isWide.test(j) && isWide.test((j + n - 1) % n))
                .toArray();
        if (clear.length == 0) {
            return IntStream.empty();
        }
        List<Scaled<T>> values = operator.determinants(Lists.tabulate(
                2 * clear.length,
                i -> i % 2 == 0
                        ? real.subtract(positions.get(clear[i / 2]), reach)
                        : real.add(positions.get(clear[i / 2]), reach)));
        IntUnaryOperator sign = i -> wide.isFinite(values.get(i)) ? wide.signum(values.get(i)) : 0;
        return IntStream.range(0, clear.length)
                .filter(i -> sign.applyAsInt(2 * i) * sign.applyAsInt(2 * i + 1) < 0)
                .map(i -> clear[i]);
    }

    /** In units of ε: confirmed digits err by their last rounding alone, and other results by a random walk of them. */
    private long likelyError(int order) {
        return context.confirmsDigits() ? 2 : Math.max(4, Math.round(Math.sqrt(order) / 4));
    }

    private PrecisionException failure(Spectrum spectrum, int point, Scaled<T> radius) {
        return context.shortfall(
                "the result failed its check: the matrix of order %d misses the value %s by more than %s of the scale"
                        .formatted(
                                spectrum.size(),
                                spectrum.label(point),
                                Decimals.format(wide.toRational(wide.divide(radius, scale))
                                        .toDecimal(2))),
                0);
    }
}
