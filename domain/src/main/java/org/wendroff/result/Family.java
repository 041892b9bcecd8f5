package org.wendroff.result;

import java.util.List;
import org.wendroff.spectrum.Circuit;
import org.wendroff.spectrum.Cone;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.PrecisionException;
import org.wendroff.value.Real;

/**
 * The cone of a problem with at most one leading spectrum, with the weights that need arithmetic. Vectors of weights are
 * in node order and in the paper's scale. A method throws a {@link PrecisionException} if the precision cannot tell two
 * points apart.
 *
 * @param <T> the backend's type of number
 */
public interface Family<T> {
    /** Returns the bands, the shared points and the extreme rays. */
    Cone cone();

    /**
     * Returns the n weights of a circuit: 1 / (P_m(x_j) Q′(x_j)) on its support, where Q vanishes, and 0 elsewhere. The
     * support is one shared point, or any {@link #rank} + 1 other nodes; only an extreme ray has no negative weight.
     *
     * @throws InvalidInputException if the support is neither
     */
    Values<T> weights(Circuit circuit);

    /** Returns the rank of the system A ω = 0: m on the line and m − 1 on the circle. */
    int rank();

    /** Returns n − {@link #rank} circuits whose weights are a basis of the system's kernel. */
    List<Circuit> kernelBasis();

    /** Returns whether these weights, in node order, are positive and solve the system to the working precision. */
    boolean contains(List<? extends Real> weights);

    /**
     * Writes weights in the cone, in node order, as a positive combination of at most n extreme rays. There are many
     * such combinations; this one sums to the weights within the tolerance of {@link #contains}, times 10n.
     *
     * @throws InvalidInputException if they lie outside the cone
     */
    Decomposition<T> decompose(List<? extends Real> weights);

    /**
     * The sum of each coefficient times the {@link Family#weights} of its circuit.
     *
     * @param circuits extreme rays of the cone
     * @param coefficients a positive number for each
     * @param <T> the backend's type of number
     */
    record Decomposition<T>(List<Circuit> circuits, Values<T> coefficients) {}
}
