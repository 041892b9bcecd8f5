package org.wendroff.doubles;

import org.wendroff.doubles.internal.Doubles;
import org.wendroff.port.Backend;

/** IEEE double precision, with vectorised loops and EJML's linear algebra. It needs no JVM flag. */
public final class DoubleBackend {
    private DoubleBackend() {}

    /** Returns the backend. */
    public static Backend<Double> create() {
        return Doubles.BACKEND;
    }
}
