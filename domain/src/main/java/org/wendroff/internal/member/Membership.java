package org.wendroff.internal.member;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wendroff.internal.digits.Decimals;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.ExtendedRangeArithmetic;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.PoleSums;
import org.wendroff.spectrum.Band;
import org.wendroff.value.Rational;
import org.wendroff.value.Real;
import org.wendroff.value.Scaled;

/** Whether positive weights solve the system of one leading spectrum. */
public final class Membership {
    private Membership() {}

    /** Why these weights, in node order, are not in the cone; nothing if they are. */
    public static Optional<String> objection(Conversions<?> conversions, List<? extends Real> weights) {
        InterlacedSpectra spectra = conversions.spectra;
        for (int j = 0; j < spectra.n(); j++) {
            if (weights.get(j).signum() <= 0) {
                return Optional.of("the weight of the node " + spectra.label(j) + " is "
                        + weights.get(j).toLiteral() + ", but must be positive");
            }
        }
        Rational tolerance = conversions.coneTolerance();
        Optional<String> objection = residual(conversions, weights, tolerance);
        // Rounding two close points can spoil the residual of weights that suit the points as typed.
        return objection.flatMap(reason -> conversions
                .secondOpinion()
                .map(finer -> residual(finer, weights, tolerance))
                .orElse(objection));
    }

    /** The pulls Σ v_j / |y − x_j| from the left and from the right must balance at every leading point. */
    private static <T> Optional<String> residual(
            Conversions<T> conversions, List<? extends Real> weights, Rational tolerance) {
        Chart<T> chart = conversions.chart;
        InterlacedSpectra spectra = chart.spectra;
        List<Band> bands = spectra.cone.bands();
        if (bands.size() == 1) {
            return Optional.empty();
        }
        ExtendedRangeArithmetic<T> wide = chart.wide;

        List<Scaled<T>> residues = conversions.residues(conversions.rowMasses(Lists.map(weights, chart.context::from)));
        List<T> plain = wide.narrowTogether(residues);
        List<T> poles = Lists.map(spectra.unshared, chart.nodes()::get);
        List<T> ys = chart.leading().subList(spectra.leadingBefore(1), spectra.m());
        int[] gaps = IntStream.range(0, ys.size())
                .map(k ->
                        Collections.binarySearch(spectra.unshared, bands.get(k).end() - 1))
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
                                        spectra.leadingLabel(spectra.leadingBefore(k + 1)),
                                        Decimals.format(
                                                wide.approximate(residual, 64).toDecimal(2)),
                                        Decimals.format(tolerance.toDecimal(2))));
            }
        }
        return Optional.empty();
    }
}
