package org.wendroff.io.write;

import java.util.Locale;

/** The entries of a report, in the order in which they are written. */
enum Key {
    VERSION,
    ID,
    LINE,
    GEOMETRY,
    UNIT,
    SPECTRUM,
    LEADING,
    PRECISION,
    TOLERANCE,
    MEMBER,
    CHAIN,
    TOTAL_MASS,
    METHOD,
    STATUS,
    REASON,
    WARNINGS,
    USED,
    MOVED,
    BANDS,
    SHARED,
    DIMENSION,
    CIRCUITS,
    CERTIFICATE,
    BETA,
    GAMMA,
    OFFDIAGONAL,
    ALPHA,
    RHO,
    B_N,
    B_M,
    MASSES,
    SPRINGS,
    CHECK,
    FIT,
    SUPPORT,
    WEIGHTS,
    LOG_WEIGHTS,
    WEIGHT_SCALE,
    MOMENTS,
    POLYNOMIALS,
    OPUC,
    ZEROS,
    MATRIX,
    LEADING_MATRICES,
    MONIC_MATRIX,
    PARAMETERS,
    TRAILING,
    SYSTEM,
    RANK,
    KERNEL,
    /** For people only: the weights times their scale. */
    PAPER_WEIGHTS,
    /** For people only: the supports of the first circuits. */
    SUPPORTS;

    private final String text = name().toLowerCase(Locale.ROOT);

    /** The key as files spell it. */
    @Override
    public String toString() {
        return text;
    }
}
