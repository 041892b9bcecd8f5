package org.wendroff.result;

import java.util.List;
import java.util.Optional;
import org.wendroff.problem.Model;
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

    /** Returns the model that a fit started from. */
    default Optional<Model> reference() {
        return Optional.empty();
    }

    /** Returns by how much the matrix misses each value of the spectrum and of the leading spectra. */
    default Residuals residuals() {
        throw new UnsupportedOperationException("only a solver's own solutions have residuals");
    }

    /**
     * Returns how far the errors of the values leave each part open, in up to O(n³) time. Each value errs uniformly within
     * the tolerance, or within half its last digit. After a fit the model's spread counts too. Without one, the parts are
     * taken to change as little as the errors demand, so the freedom within the family does not count.
     */
    default Uncertainty uncertainty() {
        throw new UnsupportedOperationException("only a solver's own solutions have an uncertainty");
    }
}
