package org.wendroff.io.plot;

import java.util.List;
import java.util.Optional;
import org.wendroff.io.Solutions;
import org.wendroff.problem.Model;
import org.wendroff.problem.Tolerance;
import org.wendroff.result.LineSolution;
import org.wendroff.result.Solution;
import org.wendroff.result.Uncertainty;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Rational;

/** What stands behind the two curves of a solution on the line: the model that it was fitted from, and its uncertainty. */
final class Evidence {
    /** The largest order at which the uncertainty is computed for a plot. */
    private static final int LARGEST = 400;

    private Evidence() {}

    /** None if the solution holds a symbol. */
    static List<Bundle> withCurvesOf(Solution<?> solution) {
        List<Bundle> plain = Curve.of(solution).stream().map(Bundle::of).toList();
        return plain.isEmpty() ? plain : Solutions.either(solution, line -> addedTo(plain, line), circle -> plain);
    }

    private static List<Bundle> addedTo(List<Bundle> plain, LineSolution<?> solution) {
        boolean isChain = solution.chain().isPresent();
        List<Bundle> bundles = solution.reference()
                .flatMap(model -> parts(model, isChain))
                .map(parts -> List.of(
                        plain.get(0).besideModel(parts.get(0)), plain.get(1).besideModel(parts.get(1))))
                .orElse(plain);
        return uncertainty(solution)
                .map(found -> List.of(
                        bundles.get(0).within(found.massesOrDiagonal(), isChain),
                        bundles.get(1).within(found.springsOrOffDiagonal(), true)))
                .orElse(bundles);
    }

    private static Optional<List<List<Rational>>> parts(Model model, boolean isChain) {
        if (model instanceof Model.Jacobi matrix) {
            return Optional.of(List.of(matrix.beta(), Curve.roots(matrix.gamma())))
                    .filter(any -> !isChain);
        }
        return model.asChain().filter(any -> isChain).map(chain -> List.of(chain.masses(), chain.springs()));
    }

    /** It is drawn for a chain with a tolerance, and for any values whose accuracy is stated. */
    private static Optional<Uncertainty> uncertainty(LineSolution<?> solution) {
        Tolerance tolerance = solution.problem().tolerance();
        boolean hasErrors = tolerance.amount().signum() > 0
                || (solution.chain().isPresent() && tolerance.kind() != Tolerance.Kind.NONE);
        try {
            return hasErrors && solution.matrix().order() <= LARGEST
                    ? Optional.of(solution.uncertainty())
                    : Optional.empty();
        } catch (InvalidInputException | PrecisionException beyondEstimate) {
            return Optional.empty();
        }
    }
}
