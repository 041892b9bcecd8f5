package org.wendroff.internal.problem;

import org.wendroff.internal.number.Lists;
import org.wendroff.problem.ChainLayout;
import org.wendroff.problem.Ends;
import org.wendroff.problem.Model;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;

/** Models on the line, seen from their other end. */
public final class Mirrors {
    private Mirrors() {}

    public static ChainLayout of(ChainLayout layout) {
        return new ChainLayout(
                of(layout.ends()), layout.totalMass(), layout.endRatio().map(Rational.ONE::divide));
    }

    private static Ends of(Ends ends) {
        return Ends.of(ends.isLastFixed(), ends.isFirstFixed());
    }

    public static Model of(Model model) {
        if (model instanceof Model.Jacobi matrix) {
            return new Model.Jacobi(Lists.reversed(matrix.beta()), Lists.reversed(matrix.gamma()));
        }
        return model.asChain()
                .map(chain -> new Model.ChainWithEnds(
                        Lists.reversed(chain.masses()), Lists.reversed(chain.springs()), of(chain.ends())))
                .orElseThrow(() -> new InvalidInputException(
                        "with a trailing block alone, a reference must be a Jacobi matrix or a chain"));
    }
}
