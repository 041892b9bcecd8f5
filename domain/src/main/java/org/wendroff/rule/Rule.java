package org.wendroff.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wendroff.result.CmvMatrix;
import org.wendroff.result.ComplexValues;
import org.wendroff.result.JacobiMatrix;
import org.wendroff.result.Values;

/**
 * A quadrature rule with positive weights, and the matrix whose spectral measure it is. It is immutable and safe to share
 * among threads. Only the solver implements this interface, so later releases may add methods.
 *
 * @param <T> the backend's type of number
 */
public interface Rule<T> {
    /** Returns what was asked for. */
    RuleProblem problem();

    /** Returns the number of nodes: N, or 2N + 1 for Kronrod's extension. */
    int size();

    /** Returns the d such that the rule integrates x^k exactly for k ≤ d; on the circle, z^k for |k| ≤ d. */
    int degree();

    /**
     * Returns whether the nodes and weights can be had. Exact arithmetic has them only for a small rule on the line, where
     * all are fractions.
     */
    boolean hasNodes();

    /** Returns the nodes, ascending; on the circle, radians from 0 to 2π. An {@link ArithmeticException} unless {@link #hasNodes}. */
    Values<T> nodes();

    /** Returns the weights, which sum to the {@link #mass}. An {@link ArithmeticException} unless {@link #hasNodes}. */
    Values<T> weights();

    /** Returns the N weights of the Gauss rule inside Kronrod's extension. They belong to the nodes at the indices 1, 3, 5, …. */
    Optional<Values<T>> gaussWeights();

    /** Returns the mass, as a list of one value, unless exact arithmetic cannot hold it. */
    Optional<Values<T>> mass();

    /** Returns the matrix of a rule on the line. As far as the degree reaches, its coefficients are the measure's own. */
    Optional<JacobiMatrix<T>> jacobi();

    /** Returns the matrix of a rule on the circle. */
    Optional<CmvMatrix<T>> cmv();

    /** Returns the reflection coefficients k_j = −conj(α_{j−1}), j = 1 … N − 1, of a rule on the circle. */
    Optional<ComplexValues<T>> reflection();

    /** Returns, in exact arithmetic, the ascending coefficients of the monic polynomial whose zeros are the nodes. */
    Optional<ComplexValues<T>> polynomial();

    /** Returns the largest relative miss that the check found, unless it was skipped. It is 0 in exact arithmetic. */
    Optional<BigDecimal> check();

    /** Returns the sentences that the rule's user should read; usually none. */
    List<String> warnings();
}
