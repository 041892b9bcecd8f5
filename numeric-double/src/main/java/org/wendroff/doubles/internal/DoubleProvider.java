package org.wendroff.doubles.internal;

import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;

/** Offers doubles by name. */
public final class DoubleProvider implements BackendProvider {
    @Override
    public String name() {
        return Doubles.BACKEND.name();
    }

    @Override
    public String description() {
        return "16 digits in hardware; the fastest by far";
    }

    @Override
    public Backend<Double> create() {
        return Doubles.BACKEND;
    }
}
