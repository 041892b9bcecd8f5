package org.wendroff.internal.route;

import java.util.List;
import java.util.function.Supplier;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.MatrixFactory;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.member.Conversions;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.internal.number.Lazy;
import org.wendroff.value.Scaled;

/** The way to the one matrix that a structure leaves. */
public interface Construction {
    /** Its weights, from which a field builds it. */
    <T> List<Scaled<T>> weights(Chart<T> chart);

    /** The matrix by a way that is stable where numbers round. */
    <T, M extends Recurrence<T>> M matrix(MatrixFactory<T, M> matrices, RoundedBuilder<T, M> builder);

    /** With no leading spectrum the weights are their own parameters. */
    default <T> MemberForms<T> forms(Conversions<T> conversions) {
        Supplier<List<Scaled<T>>> weights = new Lazy<>(() -> weights(conversions.chart));
        return new MemberForms<>(weights, weights, new Lazy<>(() -> conversions.freePointsOfWeights(weights.get())));
    }
}
