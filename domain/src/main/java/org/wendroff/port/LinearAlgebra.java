package org.wendroff.port;

import java.util.List;
import org.wendroff.value.PrecisionException;

/**
 * The dense and tridiagonal linear algebra that the domain needs. Arguments are finite, of moderate size, and left
 * unchanged. A method that cannot converge throws a {@link PrecisionException}.
 *
 * @param <T> the type of the numbers
 */
public interface LinearAlgebra<T> {
    /** Returns the eigenvalues, ascending, of the symmetric tridiagonal matrix with a positive off-diagonal. */
    List<T> eigenvalues(List<T> diagonal, List<T> offDiagonal);

    /** Returns that matrix's unit eigenvectors, of either sign, in the order of {@link #eigenvalues}. */
    List<List<T>> eigenvectors(List<T> diagonal, List<T> offDiagonal);

    /** Factors the matrix with these columns, of which there is at least one, taking the longest remaining first. */
    Qr<T> pivotedQr(List<List<T>> columns);

    /**
     * A thin factorisation, from which the domain projects and solves least-squares problems: column
     * {@code order.get(j)} is the sum over i of {@code r.get(i).get(j)} times {@code q.get(i)}. It may stop early, where
     * what remains of the columns is exactly zero.
     *
     * @param q the orthonormal columns of Q
     * @param r as many rows of the upper triangular R, each as long as there are columns
     * @param order the columns in pivot order
     * @param <T> the type of the numbers
     */
    record Qr<T>(List<List<T>> q, List<List<T>> r, List<Integer> order) {}
}
