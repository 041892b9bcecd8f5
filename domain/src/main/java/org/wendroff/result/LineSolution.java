package org.wendroff.result;

import java.util.List;
import java.util.Optional;
import org.wendroff.problem.Problem;

/**
 * A Jacobi matrix with the prescribed spectra.
 *
 * @param <T> the backend's type of number
 */
public interface LineSolution<T> extends Solution<T> {
    @Override
    Problem.Line problem();

    /** Returns the matrix. */
    JacobiMatrix<T> matrix();

    /** Returns the masses and springs, if the problem is about a chain. */
    Optional<Chain<T>> chain();

    /** Returns μ_0 … μ_{2n−1} of the paper's weights. */
    Values<T> moments();

    /** Returns the coefficients, ascending, of the monic P_0 … P_n. */
    List<Values<T>> polynomials();

    /** Returns the rows x_j^k P_m(x_j), k = 0 … m − 1, of the system that the weights solve, smallest block first. */
    List<Values<T>> system();

    /** Returns, as a list of one value, what the last diagonal entry gains in the modified matrix, if the problem has one. */
    default Optional<Values<T>> shift() {
        return Optional.empty();
    }
}
