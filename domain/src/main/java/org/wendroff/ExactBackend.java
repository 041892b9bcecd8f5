package org.wendroff;

import org.wendroff.internal.context.ExactProvider;
import org.wendroff.port.Backend;
import org.wendroff.value.Rational;

/** Exact rational arithmetic. On the circle the solver adjoins the sines that the points need. */
public final class ExactBackend {
    private static final Backend<Rational> INSTANCE = new ExactProvider().create();

    private ExactBackend() {}

    /** Returns the backend. Its numbers grow with n, so it suits n up to a few hundred. */
    public static Backend<Rational> create() {
        return INSTANCE;
    }
}
