package org.wendroff.internal.context;

import org.wendroff.internal.number.RationalField;
import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;
import org.wendroff.value.Rational;

/** Offers exact arithmetic by name. */
public final class ExactProvider implements BackendProvider {
    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "exact fractions, and on the circle exact roots and cosines";
    }

    @Override
    public Backend<Rational> create() {
        return new PlainBackend<>(name(), RationalField.INSTANCE);
    }
}
