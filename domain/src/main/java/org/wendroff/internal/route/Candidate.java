package org.wendroff.internal.route;

import java.util.List;
import java.util.function.BiFunction;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.Chart;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.geometry.RoundedBuilder;
import org.wendroff.internal.member.MemberForms;
import org.wendroff.value.Scaled;

/**
 * A member and its matrix at one working precision.
 *
 * @param eigensolver gives the eigenvalues of a matrix's leading block of any order, ascending
 */
public record Candidate<T, M extends Recurrence<T>>(
        Chart<T> chart, MemberForms<T> member, M matrix, BiFunction<M, Integer, List<Scaled<T>>> eigensolver) {

    static <T, M extends Recurrence<T>> Candidate<T, M> of(
            RoundedBuilder<T, M> builder, MemberForms<T> member, M matrix) {
        return new Candidate<>(
                builder.chart(),
                member,
                matrix,
                (own, order) -> own.operator(builder.context().quietly(), order).values());
    }

    public Candidate<T, M> with(MemberForms<T> forms, M other) {
        return new Candidate<>(chart, forms, other, eigensolver);
    }

    public List<Scaled<T>> eigenvalues(int order) {
        return eigensolver.apply(matrix, order);
    }

    public NumericContext<T> context() {
        return chart.context;
    }

    /** In the paper's scale. */
    public List<Scaled<T>> weights() {
        return member.weights().get();
    }

    /** The weights of mass 1. */
    public List<Scaled<T>> unitWeights() {
        return chart.wide.normalised(weights());
    }
}
