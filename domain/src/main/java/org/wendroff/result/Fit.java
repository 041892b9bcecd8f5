package org.wendroff.result;

import java.math.BigDecimal;

/** How the search for a nearest or most uniform member went. The optimum it finds is local. */
public interface Fit {
    /** Returns the distance of the member that the search started from. */
    BigDecimal start();

    /** Returns the distance of the member returned. */
    BigDecimal distance();

    /** Returns whether the search stopped because no step helped, rather than at its limit of steps. */
    boolean converged();
}
