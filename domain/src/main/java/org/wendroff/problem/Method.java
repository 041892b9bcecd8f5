package org.wendroff.problem;

/** How the solver gets from the spectra to the coefficients. */
public enum Method {
    /** O(n²) time and stable in rounding arithmetic. */
    DEFAULT,
    /**
     * The paper's algorithms as printed: list the circuits, sum them, then run the Stieltjes or Schur procedure. It is for
     * teaching and for comparison: it needs one leading spectrum and few circuits, and soon fails its check in doubles.
     */
    PAPER
}
