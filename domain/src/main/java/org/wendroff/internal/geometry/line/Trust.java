package org.wendroff.internal.geometry.line;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wendroff.internal.interlace.TypedDigits;
import org.wendroff.internal.measured.Comparison;
import org.wendroff.internal.measured.Deviations;
import org.wendroff.internal.problem.Problems;
import org.wendroff.internal.solve.ConfirmedMatrix;
import org.wendroff.problem.Member;
import org.wendroff.problem.Model;
import org.wendroff.problem.Prior;
import org.wendroff.problem.Problem;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.Residuals;
import org.wendroff.result.Uncertainty;
import org.wendroff.value.Diagnosis;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;

/**
 * What the values as they were posed say of a result: how nearly it meets them, and how well they determine it.
 *
 * @param model the result's chain or matrix; it refuses one that holds symbols
 */
record Trust(Problem.Line posed, ConfirmedMatrix<?, ?> confirmed, Supplier<Model> model) {
    /** The largest order at which O(n³) work goes into a warning that nobody asked for. */
    private static final int WARNED_ORDER = 200;

    Residuals residuals() {
        return new Comparison<>(confirmed.route().finest(0), posed, JacobiRecurrence.entriesOf(model.get()))
                .residuals();
    }

    Uncertainty uncertainty() {
        if (Problems.modified(posed).isPresent()) {
            throw new InvalidInputException(
                    "the uncertainty is known for the spectra of blocks, not for a modified spectrum");
        }
        if (!isFitted()) {
            confirmed.route().options.limits().requireFit(confirmed.matrix().order());
        }
        return deviations(Problems.prior(posed)).uncertainty();
    }

    private boolean isFitted() {
        return confirmed.member() instanceof Member.Given;
    }

    /** Without a model the chain has its total mass and its end ratio by definition. With one, only those that are stated are known. */
    private Deviations<?> deviations(Optional<Prior> prior) {
        Model result = model.get();
        return new Deviations<>(
                confirmed.route().rough(),
                posed,
                result,
                prior.map(given -> confirmed.member() instanceof Member.Given fitted
                        ? fitted.prior()
                        : Prior.of(result).withSpread(given.spread())),
                isFitted() ? posed.chain() : ChainParts.layout(posed),
                confirmed.dimension());
    }

    /** Computed eigenvalues of a matrix that needed no move are taken as they are, and so is a sample. */
    List<Diagnosis> warnings() {
        Tolerance tolerance = posed.tolerance();
        if (tolerance.kind() == Tolerance.Kind.NONE
                || posed.spectrum().size() > WARNED_ORDER
                || posed.member() instanceof Member.Sample
                || Problems.modified(posed).isPresent()) {
            return List.of();
        }
        boolean isInDoubt = posed.chain().isPresent()
                || tolerance.amount().signum() > 0
                || confirmed.interlaced().moved().orElseThrow().signum() > 0
                || !TypedDigits.of(posed).areComputed();
        try {
            return isInDoubt
                    ? deviations(Problems.prior(posed).filter(any -> isFitted())).warning().stream()
                            .toList()
                    : List.of();
        } catch (InvalidInputException | PrecisionException beyondEstimate) {
            return List.of();
        }
    }
}
