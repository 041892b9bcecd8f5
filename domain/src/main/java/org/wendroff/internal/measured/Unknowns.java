package org.wendroff.internal.measured;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.wendroff.internal.context.RoundedContext;
import org.wendroff.port.kernel.JacobiCoefficients;
import org.wendroff.problem.Model;
import org.wendroff.value.Rational;
import org.wendroff.value.Scaled;

/** A model's parts as the coordinates θ of a fit. The model itself lies at θ = 0. */
sealed interface Unknowns<T> permits ChainUnknowns, EntryUnknowns {
    static <T> Unknowns<T> of(RoundedContext<T> context, Model model) {
        return model.asChain()
                .<Unknowns<T>>map(chain -> new ChainUnknowns<>(context, chain))
                .orElseGet(() -> new EntryUnknowns<>(context, (Model.Jacobi) model));
    }

    /** The n masses and then the springs, or the n β's and then the √γ's. */
    List<Scaled<T>> parts(List<T> theta);

    /** The derivative of each part by its coordinate. */
    List<Scaled<T>> slopes(List<Scaled<T>> parts);

    /** Where a part takes a value. */
    T coordinate(int part, Rational value);

    /** The least coordinate at which a part is still of its kind, if there is one. */
    Optional<T> floor(int part);

    JacobiCoefficients<Scaled<T>> matrix(List<Scaled<T>> parts);

    /** From an eigenvalue and its unit eigenvector, with 0 outside its block, the eigenvalue's derivatives by θ. */
    BiFunction<Scaled<T>, List<T>, List<Scaled<T>>> gradient(List<Scaled<T>> parts);

    /** The model with these parts. */
    Model model(List<Rational> parts);

    /** The deviation of a coordinate from which on its part counts as undetermined. */
    double undetermined();

    int size();

    String name(int part);
}
