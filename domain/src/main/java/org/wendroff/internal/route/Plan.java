package org.wendroff.internal.route;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wendroff.internal.fit.FitResult;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.problem.Member;

/**
 * A chosen member, and the way to its matrix.
 *
 * @param member what a result records: the member posed, or what a sample or a fit came to
 * @param dimension the number of free parameters of the family
 * @param fit the report on the finished matrix, if the member is a fit
 */
public record Plan<T, M extends Recurrence<T>>(
        Member member,
        int dimension,
        Supplier<Confirmation<T, Candidate<T, M>>> builder,
        Assurance assurance,
        Function<M, Optional<FitResult>> fit) {

    /** What is known of a plan's matrix before it is checked. */
    public enum Assurance {
        /** It exists, so an analysis need not build it. */
        EXISTS,
        /** Only the check shows that it has the spectra. */
        IF_CHECKED,
        /** No matrix may have the spectra exactly, so the check lets it miss them within the tolerance. */
        WITHIN_TOLERANCE
    }

    public static <T, M extends Recurrence<T>> Plan<T, M> of(
            Member member, int dimension, Assurance assurance, Supplier<Confirmation<T, Candidate<T, M>>> builder) {
        return new Plan<>(member, dimension, builder, assurance, matrix -> Optional.empty());
    }

    public Plan<T, M> reporting(Function<M, FitResult> report) {
        return new Plan<>(member, dimension, builder, assurance, report.andThen(Optional::of));
    }

    public Confirmation<T, Candidate<T, M>> build() {
        return builder.get();
    }
}
