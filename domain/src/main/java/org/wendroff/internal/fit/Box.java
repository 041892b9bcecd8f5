package org.wendroff.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.FreePoints;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.member.RoundedConversions;
import org.wendroff.port.RealArithmetic;
import org.wendroff.port.kernel.Points;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** The family as all of a real space, in which a fit needs no constraints. */
abstract sealed class Box<T> permits FreePointBox, SymmetricBox {
    /** Beyond this, e^θ leaves the range of doubles. */
    private static final double FARTHEST = 600;

    final RoundedConversions<T> conversions;
    final Chart<T> chart;
    final RoundedContext<T> context;
    final RealArithmetic<T> real;

    Box(RoundedBuilder<T, ?> builder) {
        this.chart = builder.chart();
        this.context = builder.context();
        this.conversions = new RoundedConversions<>(chart, context);
        this.real = context.real;
    }

    static <T> Box<T> of(RoundedBuilder<T, ?> builder) {
        return builder.chart().spectra.isSymmetric() ? new SymmetricBox<>(builder) : new FreePointBox<>(builder);
    }

    abstract int dimension();

    abstract FreePoints<T> freePoints(List<T> theta);

    /** The positive numbers whose logarithms are the coordinates of this member, or of one like it. */
    abstract List<Scaled<T>> exponentials(FreePoints<T> at);

    /** For each i, ∂ log ω_j / ∂θ_i, up to a term common to all j. */
    abstract IntFunction<List<T>> logWeightDerivatives(FreePoints<T> at);

    /** Each free point in the middle of its gap, and each share 1/2. */
    final FreePoints<T> centre() {
        T half = context.from(0.5);
        return new FreePoints<>(
                Points.join(Arrays.stream(chart.spectra.gaps())
                        .mapToObj(gap -> conversions.across(gap, half, half))
                        .toList()),
                Collections.nCopies(chart.spectra.cone.shared().size(), chart.wide.one()));
    }

    final <M extends Recurrence<T>> M matrix(RoundedBuilder<T, M> builder, FreePoints<T> at) {
        return conversions.ofFreePoints(at).split(builder);
    }

    /** In the order in which the spectrum was given. */
    final List<Rational> parameters(FreePoints<T> at) {
        return conversions.exactParameters(at);
    }

    final double[] locate(FreePoints<T> at) {
        return exponentials(at).stream()
                .mapToDouble(ratio ->
                        Math.max(-FARTHEST, Math.min(FARTHEST, real.toDouble(chart.wide.log(real, ratio)))))
                .toArray();
    }

    final T exp(T theta) {
        double rough = real.toDouble(theta);
        return real.exp(Math.abs(rough) > FARTHEST ? context.from(Math.copySign(FARTHEST, rough)) : theta);
    }
}
