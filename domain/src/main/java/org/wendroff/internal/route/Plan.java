package org.wendroff.internal.route;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.wendroff.internal.fit.FitResult;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.near.NearMatrix;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.problem.Member;
import org.wendroff.result.Fit;
import org.wendroff.value.Diagnosis;

/**
 * A chosen member, and the way to its matrix.
 *
 * @param member what a result records: the member posed, or what a sample or a fit came to
 * @param dimension the number of free parameters of the family
 * @param near the matrix, if it may not have the spectra but only come near them
 * @param remarks what is to be said of the finished matrix
 */
public record Plan<T, M extends Recurrence<T>>(
        Member member,
        int dimension,
        Supplier<Confirmation<T, Candidate<T, M>>> builder,
        Assurance assurance,
        Optional<NearMatrix<?>> near,
        Function<M, Remarks> remarks) {

    /** What is known of a plan's matrix before it is checked. */
    public enum Assurance {
        /** It exists, so an analysis need not build it. */
        EXISTS,
        /** Only the check shows that it has the spectra. */
        IF_CHECKED
    }

    /** The report of the search, if the member is a fit, and what else its reader should know. */
    public record Remarks(Optional<Fit> fit, List<Diagnosis> warnings) {}

    public static <T, M extends Recurrence<T>> Plan<T, M> of(
            Member member, int dimension, Assurance assurance, Supplier<Confirmation<T, Candidate<T, M>>> builder) {
        return new Plan<>(
                member,
                dimension,
                builder,
                assurance,
                Optional.empty(),
                matrix -> new Remarks(Optional.empty(), List.of()));
    }

    /** The same, for a matrix that only comes near the spectra. */
    public Plan<T, M> approximating(NearMatrix<?> matrix) {
        return new Plan<>(member, dimension, builder, assurance, Optional.of(matrix), remarks);
    }

    /** The same, with a last change to the candidate at each precision. */
    public Plan<T, M> finishing(UnaryOperator<Candidate<T, M>> change) {
        Supplier<Confirmation<T, Candidate<T, M>>> finished = () -> {
            Confirmation<T, Candidate<T, M>> candidates = build();
            return quantities -> candidates.confirmAll(quantities.compose(change));
        };
        return new Plan<>(member, dimension, finished, assurance, near, remarks);
    }

    /** The same, where the remarks are about this view of the finished matrix. */
    public Plan<T, M> remarkingOn(UnaryOperator<M> view) {
        return remarking(remarks.compose(view));
    }

    public Plan<T, M> reporting(Function<M, FitResult> report) {
        return remarking(report.andThen(fit -> new Remarks(Optional.of(fit), fit.warnings())));
    }

    public Plan<T, M> warning(Function<M, Optional<Diagnosis>> warning) {
        return remarking(matrix -> {
            Remarks before = remarks.apply(matrix);
            return new Remarks(
                    before.fit(),
                    Lists.concat(
                            before.warnings(), warning.apply(matrix).stream().toList()));
        });
    }

    private Plan<T, M> remarking(Function<M, Remarks> all) {
        return new Plan<>(member, dimension, builder, assurance, near, all);
    }

    public Confirmation<T, Candidate<T, M>> build() {
        return builder.get();
    }
}
