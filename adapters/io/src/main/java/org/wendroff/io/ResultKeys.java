package org.wendroff.io;

import java.util.Set;

/** The keys that a JSON result adds to those of its problem. A reader of problems passes over exactly these. */
public final class ResultKeys {
    private static final Set<String> KEYS = Set.of("""
            status reason line warnings used moved bands shared dimension circuits certificate
            beta gamma offdiagonal alpha rho b_n b_m check weights log_weights weight_scale
            moments polynomials zeros opuc matrix leading_matrices monic_matrix
            parameters trailing system rank kernel fit masses springs support
            """.split("\\s+"));

    private ResultKeys() {}

    /** Returns whether this is such a key. */
    public static boolean contains(String key) {
        return KEYS.contains(key);
    }
}
