package org.wendroff.internal.member;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.internal.chart.Chart;
import org.wendroff.internal.chart.InterlacedSpectra;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.NumericContext;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.PoleSums;
import org.wendroff.spectrum.Band;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** Whether positive weights solve the system of one leading spectrum. */
public final class Membership {
    /** The most pairs of a node and a leading point for which a failure is confirmed at a higher precision. */
    private static final long SECOND_OPINION = 2_000_000;

    private Membership() {}

    /** The largest relative residual of weights in the cone: 1e-12 in doubles, 10^(5−N) at N digits, and 0 when exact. */
    public static Rational tolerance(NumericContext<?> context) {
        if (!context.rounds()) {
            return Rational.ZERO;
        }
        int digits = context.resultDigits() - (context.confirmsDigits() ? 5 : 4);
        return Rational.of(BigInteger.ONE, Integers.powerOfTen(Math.max(1, digits)));
    }

    /** Why these weights, in node order, are not in the cone; nothing if they are. */
    public static <T> Optional<String> objection(Chart<T> chart, List<? extends Real> weights, Rational tolerance) {
        InterlacedSpectra layout = chart.layout;
        for (int j = 0; j < layout.n(); j++) {
            if (weights.get(j).signum() <= 0) {
                return Optional.of("the weight of the node " + layout.label(j) + " is "
                        + weights.get(j).toLiteral() + ", but must be positive");
            }
        }
        Optional<String> objection = residual(chart, weights, tolerance);
        // Rounding two close points can spoil the residual of weights that suit the points as typed.
        if (objection.isPresent() && chart.context.rounds() && (long) layout.n() * layout.m() <= SECOND_OPINION) {
            NumericContext<BigFloat> fine = chart.context.auxiliary(chart.context.digits() + layout.sharedDigits() + 5);
            return residual(Chart.of(layout, fine), weights, tolerance);
        }
        return objection;
    }

    /** The pulls Σ v_j / |y − x_j| from the left and from the right must balance at every leading point. */
    private static <T> Optional<String> residual(Chart<T> chart, List<? extends Real> weights, Rational tolerance) {
        InterlacedSpectra layout = chart.layout;
        List<Band> bands = layout.cone.bands();
        if (bands.size() == 1) {
            return Optional.empty();
        }
        ExtendedRangeArithmetic<T> wide = chart.wide;
        var conversions = new Conversions<>(chart);
        List<Scaled<T>> residues = conversions.residues(conversions.rowMasses(Lists.map(weights, chart.context::from)));
        List<T> plain = wide.narrowTogether(residues);
        List<T> poles = Lists.map(layout.unshared, chart.nodes()::get);
        List<T> ys = chart.leading().subList(layout.leadingBefore(1), layout.m());
        int[] gaps = IntStream.range(0, ys.size())
                .map(k -> Collections.binarySearch(layout.unshared, bands.get(k).end() - 1))
                .toArray();
        List<PoleSums<T>> sums = chart.context.kernels.poleSums(poles, plain, chart.points(ys), gaps);
        OrderedField<T> field = chart.context.field;
        for (int k = 0; k < gaps.length; k++) {
            int gap = gaps[k];
            T left = field.add(
                    sums.get(k).left(), field.divide(plain.get(gap), field.subtract(ys.get(k), poles.get(gap))));
            T right = field.add(
                    sums.get(k).right(),
                    field.divide(plain.get(gap + 1), field.subtract(poles.get(gap + 1), ys.get(k))));
            Scaled<T> residual = wide.abs(wide.of(field.divide(field.subtract(left, right), field.add(left, right))));
            if (!wide.isFinite(residual)) {
                throw chart.context.shortfall("the weights overflow in the test that they lie in the cone", 0);
            }
            if (wide.compare(residual, wide.from(tolerance)) > 0) {
                return Optional.of(
                        "the weights lie outside the cone: at the leading point %s their relative residual is %s, above %s"
                                .formatted(
                                        layout.leadingLabel(layout.leadingBefore(k + 1)),
                                        Decimals.format(
                                                wide.toRational(residual).toDecimal(2)),
                                        Decimals.format(tolerance.toDecimal(2))));
            }
        }
        return Optional.empty();
    }
}
