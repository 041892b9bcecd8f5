package org.wendroff.internal.member;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.digits.Integers;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.InterlacedSpectra;
import org.wendroff.internal.number.Lists;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The conversions in floating point, which go through the free points since those keep every digit. */
public final class RoundedConversions<T> extends Conversions<T> {

    /** The most pairs of a node and a leading point for which a second opinion is asked. */
    private static final long SECOND_OPINION = 2_000_000;

    private final RoundedContext<T> context;

    public RoundedConversions(Chart<T> chart, RoundedContext<T> context) {
        super(chart);
        this.context = context;
    }

    public static <T> RoundedConversions<T> of(InterlacedSpectra spectra, RoundedContext<T> context) {
        return new RoundedConversions<>(spectra.chart(context), context);
    }

    public RoundedContext<T> context() {
        return context;
    }

    /** From the free points, each band's sum is a quotient of products. */
    @Override
    List<Scaled<T>> paperWeights(List<Scaled<T>> t, Supplier<FreePoints<T>> at) {
        if (spectra.m() == 0) {
            return factoredWeights(t);
        }
        List<Scaled<T>> weights = weights(at.get());
        Scaled<T> factor = wide.divide(factoredWeight(0, t), weights.get(0));
        return Lists.map(weights, weight -> wide.multiply(weight, factor));
    }

    @Override
    List<Scaled<T>> parametersOfWeights(List<Scaled<T>> weights, Supplier<FreePoints<T>> at) {
        return parameters(at.get());
    }

    @Override
    Points<T> secularZeros(List<T> poles, List<Scaled<T>> residues, int[] gaps) {
        return Secular.zeros(context, poles, residues, gaps);
    }

    /** The heaviest. */
    @Override
    int referenceNode(List<Scaled<T>> weights) {
        return Collections.max(spectra.unshared, Comparator.comparing(weights::get, wide::compare));
    }

    /** 1e-12 in doubles, and 10^(5−N) at N digits. */
    @Override
    public Rational coneTolerance() {
        int digits = context.resultDigits() - (context.confirmsDigits() ? 5 : 4);
        return Rational.of(BigInteger.ONE, Integers.powerOfTen(Math.max(1, digits)));
    }

    @Override
    Optional<Conversions<?>> secondOpinion() {
        return (long) spectra.n() * spectra.m() > SECOND_OPINION
                ? Optional.empty()
                : Optional.of(of(
                        spectra,
                        RoundedContext.auxiliary(context.digits() + spectra.sharedDigits() + 5, context.parallelism)));
    }
}
