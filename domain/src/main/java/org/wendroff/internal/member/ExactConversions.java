package org.wendroff.internal.member;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wendroff.internal.context.ExactContext;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.RationalGuess;
import org.wendroff.port.OrderedField;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The conversions in a field, which go through the parameters since free points are irrational as a rule. */
public final class ExactConversions<T> extends Conversions<T> {

    private final ExactContext<T> context;
    private final OrderedField<T> field;

    public ExactConversions(Chart<T> chart, ExactContext<T> context) {
        super(chart);
        this.context = context;
        this.field = context.field;
    }

    @Override
    List<Scaled<T>> paperWeights(List<Scaled<T>> t, Supplier<FreePoints<T>> at) {
        return affordableWeights(t);
    }

    private List<Scaled<T>> affordableWeights(List<Scaled<T>> t) {
        context.requireAffordable(spectra.n(), wide.one());
        context.requireAffordable(spectra.n(), factoredWeight(0, t));
        return factoredWeights(t);
    }

    /** The parameters may be rational where the free points are not. */
    @Override
    List<Scaled<T>> parametersOfWeights(List<Scaled<T>> weights, Supplier<FreePoints<T>> at) {
        List<T> guess = RationalGuess.recover(
                context,
                "a parameter",
                fine -> {
                    var rounded = RoundedConversions.of(spectra, fine);
                    FreePoints<BigFloat> free =
                            rounded.freePointsOfWeights(Lists.map(weights, w -> fine.from(wide.toRational(w))));
                    return Lists.map(rounded.parameters(free), Scaled::mantissa);
                },
                false,
                t -> wide.normalised(affordableWeights(Lists.map(t, wide::of))).equals(wide.normalised(weights)));
        return Lists.map(guess, wide::of);
    }

    @Override
    Points<T> secularZeros(List<T> poles, List<Scaled<T>> residues, int[] gaps) {
        if (poles.size() == 2) {
            return Secular.zeroOfTwo(field, poles, Lists.map(residues, Scaled::mantissa), 0);
        }
        List<T> zeros = RationalGuess.recover(
                context,
                "a point of the trailing spectrum",
                fine -> roundedZeros(fine, poles, residues, gaps),
                true,
                guess -> IntStream.range(0, gaps.length)
                        .allMatch(i -> isZeroInGap(poles, residues, gaps[i], guess.get(i))));
        return chart.points(zeros.subList(0, gaps.length));
    }

    /** The data's scale goes along at the end, as the measure of a zero at 0. */
    private List<BigFloat> roundedZeros(
            RoundedContext<BigFloat> fine, List<T> poles, List<Scaled<T>> residues, int[] gaps) {
        Points<BigFloat> zeros = Secular.zeros(
                fine,
                Lists.map(poles, x -> fine.field.from(field.toRational(x))),
                Lists.map(residues, t -> fine.from(wide.toRational(t))),
                gaps);
        return Lists.concat(
                Lists.tabulate(gaps.length, i -> zeros.value(fine.field, i)),
                List.of(fine.field.from(wide.toRational(chart.scale()))));
    }

    private boolean isZeroInGap(List<T> poles, List<Scaled<T>> residues, int gap, T s) {
        return field.compare(poles.get(gap), s) < 0
                && field.compare(s, poles.get(gap + 1)) < 0
                && field.isZero(field.sum(
                        Lists.zip(residues, poles, (t, x) -> field.divide(t.mantissa(), field.subtract(s, x)))));
    }

    /** Any will do. */
    @Override
    int referenceNode(List<Scaled<T>> weights) {
        return spectra.unshared.get(0);
    }

    @Override
    public Rational coneTolerance() {
        return Rational.ZERO;
    }

    @Override
    Optional<Conversions<?>> secondOpinion() {
        return Optional.empty();
    }
}
