package org.wendroff.internal.structure;

import java.util.List;
import org.wendroff.internal.choice.Task;
import org.wendroff.internal.context.NumericContext;
import org.wendroff.internal.geometry.Recurrence;
import org.wendroff.internal.number.Lists;
import org.wendroff.internal.precision.Confirmation;
import org.wendroff.internal.route.Candidate;
import org.wendroff.spectrum.Spectrum;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/**
 * A matrix as it is handed out, on its way to the check.
 *
 * @param candidates its computation
 * @param slack by how much it may miss the spectra, beyond rounding
 */
public record Finished<T, M extends Recurrence<T>>(
        Task<T, M> task, Confirmation<T, Candidate<T, M>> candidates, M matrix, Rational slack) {
    NumericContext<T> context() {
        return task.route().ofResults();
    }

    Finished<T, M> with(M other) {
        return new Finished<>(task, candidates, other, slack);
    }

    M mirrored() {
        return task.matrices().mirrored(context(), matrix);
    }

    /** The matrix with the end that the result gives to the block of this spectrum. */
    M closedFor(Spectrum block) {
        List<Scaled<T>> closing = candidates
                .confirm(candidate -> candidate.chart().closing(block))
                .scaled();
        return task.matrices().closed(context(), matrix, block.size(), closing);
    }

    /** Refuses coefficients that differ from those of an image by more than their rounding. */
    void requireEqual(List<Scaled<T>> entries, List<Scaled<T>> couplings, String property) {
        NumericContext<T> context = context();
        Scaled<T> scale = task.spectra().scale(context);
        if (Lists.zip(matrix.entries(), entries, (own, image) -> context.agree(own, image, scale))
                        .contains(false)
                || Lists.zip(matrix.couplings(), couplings, (own, image) -> context.agree(own, image, own))
                        .contains(false)) {
            throw context.shortfall("the result failed its check: the matrix is not " + property, 0);
        }
    }
}
