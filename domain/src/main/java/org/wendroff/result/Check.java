package org.wendroff.result;

import java.math.BigDecimal;
import java.util.List;

/** The passed check of a finished matrix against its spectra, by counting eigenvalues. */
public interface Check {
    /**
     * Returns a B such that every eigenvalue of every block is within B · max|x| of the value solved for; on the circle,
     * within B radians. It is 0 in exact and symbolic arithmetic.
     */
    BigDecimal bound();

    /** Returns that bound for each leading block, smallest first, and last for the whole matrix. */
    List<BigDecimal> bounds();
}
