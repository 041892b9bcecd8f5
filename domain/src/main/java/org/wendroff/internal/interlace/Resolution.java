package org.wendroff.internal.interlace;

import org.wendroff.internal.geometry.InterlacedSpectra;

/** How finely the arithmetic of a run tells points apart. */
public interface Resolution {

    /** The bits of doubles, from which rounded input comes as a rule. */
    int DOUBLE_BITS = 52;

    /** Two points that agree to so many bits may be one value, rounded twice. */
    default int bits() {
        return DOUBLE_BITS;
    }

    /** Whether all distinct points stay distinct. */
    default boolean tellsApart(InterlacedSpectra spectra) {
        return true;
    }
}
