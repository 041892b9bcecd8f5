package org.wendroff.io;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The keys that a result adds to those of its problem, in the order in which they are written. */
public enum ResultKey {
    LINE,
    STATUS,
    REASON,
    OBSTRUCTION,
    WARNINGS,
    READ,
    SOURCE,
    RULE,
    FIXED,
    DEGREE,
    MASS,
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
    RHO_SQUARED,
    B_N,
    B_M,
    B_MODIFIED,
    B_TRAILING,
    SHIFT,
    MASSES,
    SPRINGS,
    RESIDUALS,
    UNCERTAINTY,
    CHECK,
    FIT,
    SUPPORT,
    NODES,
    WEIGHTS,
    GAUSS_WEIGHTS,
    LOG_WEIGHTS,
    WEIGHT_SCALE,
    MOMENTS,
    POLYNOMIAL,
    POLYNOMIALS,
    OPUC,
    ZEROS,
    MATRIX,
    LEADING_MATRICES,
    MONIC_MATRIX,
    REFLECTION,
    LPC,
    HESSENBERG,
    PARAMETERS,
    TRAILING,
    SYSTEM,
    RANK,
    KERNEL,
    RESULTS,
    /** For people only: the weights times their scale. */
    PAPER_WEIGHTS,
    /** For people only: the supports of the first circuits. */
    SUPPORTS;

    private static final Set<String> WRITTEN = EnumSet.complementOf(EnumSet.of(
                    PAPER_WEIGHTS, SUPPORTS, SOURCE, RULE, FIXED, DEGREE, MASS, NODES, GAUSS_WEIGHTS, POLYNOMIAL))
            .stream()
            .map(ResultKey::toString)
            .collect(Collectors.toUnmodifiableSet());

    private final String text = name().toLowerCase(Locale.ROOT);

    /**
     * Returns whether a JSON result that is a problem file, as a rule is not, may have this key. A reader of problems
     * passes over exactly these.
     */
    public static boolean isWritten(String key) {
        return WRITTEN.contains(key);
    }

    /** Returns whether any result may have this key. */
    public static boolean isKey(String key) {
        return Arrays.stream(values()).anyMatch(known -> known.text.equals(key));
    }

    /** Returns the key as files spell it. */
    @Override
    public String toString() {
        return text;
    }
}
