package org.wendroff.result;

import java.util.List;
import org.wendroff.problem.Problem;

/**
 * The answer to the forward problem.
 *
 * @param <P> the kind of problem, which is that of the matrix's geometry
 */
public interface Spectra<P extends Problem> {
    /**
     * Returns the matrix's spectra as finite decimals, with the member and any tolerance under which they solve back to
     * that matrix. If this precision cannot rebuild it, the member is the default and a warning names one that can.
     */
    P problem();

    /** Returns sentences that the caller should read; usually none. */
    List<String> warnings();
}
