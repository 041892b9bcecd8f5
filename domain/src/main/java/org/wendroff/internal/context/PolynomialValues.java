package org.wendroff.internal.context;

import java.util.List;

/** The values of P_k and P_{k−1} at fixed points, carried up the three-term recurrence from k = 0. */
public interface PolynomialValues<T> {
    /** Moves to P_{k+1} = (x − β) P_k − γ P_{k−1}. */
    void advance(T beta, T gamma);

    /** Σ w_j P_k(x_j)², and the mean of x under those terms, or 0 if their sum is. Every step must have been the weights' own. */
    List<T> normAndMean();

    /** Whether P_k is zero at every point. */
    boolean vanishes();
}
