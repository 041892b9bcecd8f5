package org.wendroff.result;

import java.util.List;
import java.util.Optional;
import org.wendroff.problem.Problem;

/**
 * A CMV matrix with the prescribed spectra.
 *
 * @param <T> the backend's type of number
 */
public interface CircleSolution<T> extends Solution<T> {
    @Override
    Problem.Circle problem();

    /** Returns the matrix of order n. */
    CmvMatrix<T> matrix();

    /** Returns the matrix of each leading spectrum, smallest first: the same coefficients, closed by its own b_m. */
    List<CmvMatrix<T>> leadingMatrices();

    /** Returns the trigonometric moments μ_0 … μ_{n−1} of the paper's weights. */
    ComplexValues<T> moments();

    /** Returns the coefficients, ascending, of the paraorthogonal Ψ_0 … Ψ_n, with b_k = b_n where no spectrum fixes it. */
    List<ComplexValues<T>> polynomials();

    /** Returns the coefficients, ascending, of the monic orthogonal Φ_0 … Φ_{n−1}. */
    List<ComplexValues<T>> opuc();

    /** Returns the rows z_j^(k−m) Ψ_m(z_j), k = 1 … m − 1, of the system that the weights solve, smallest block first. */
    List<ComplexValues<T>> system();

    /**
     * Returns, as a list of one value, the boundary that gives the {@link Analysis#secondSpectrum}: the modified b_n, or
     * the b_m of the mirror image.
     */
    default Optional<ComplexValues<T>> secondBoundary() {
        return Optional.empty();
    }

    /** Returns signal processing's reflection coefficients k_j = Φ_j(0) = −conj(α_{j−1}), for j = 1 … n − 1. */
    default ComplexValues<T> reflection() {
        throw new UnsupportedOperationException("only a solver's own solutions have reflection coefficients");
    }

    /** Returns the prediction polynomial 1, a_1 … a_{n−1}: the coefficients of Φ_{n−1}, descending. */
    default ComplexValues<T> predictor() {
        throw new UnsupportedOperationException("only a solver's own solutions have a prediction polynomial");
    }

    /** Returns the rows of the unitary upper Hessenberg matrix with the same α's and b_n, and the ρ's below its diagonal. */
    default List<ComplexValues<T>> hessenberg() {
        throw new UnsupportedOperationException("only a solver's own solutions have a Hessenberg form");
    }
}
