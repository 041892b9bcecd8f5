package org.wendroff.internal.solve;

import org.wendroff.internal.chart.Chart;
import org.wendroff.problem.Member;

/** How one problem's member is built at any precision. */
interface Plan<T> {
    /** The member that a result records: the one posed, or what a sample or a fit came to. */
    Member member();

    int dimension();

    Candidate<T> candidate(Chart<T> chart);

    /** Whether the spectra may be missed within the tolerance, because no matrix meets them all exactly. */
    default boolean mayMiss() {
        return false;
    }
}
