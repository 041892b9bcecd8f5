package org.wendroff.apfloat.internal;

import org.apfloat.Apfloat;
import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;

/** Offers Apfloat by name. */
public final class ApfloatProvider implements BackendProvider {
    private static final int USUAL_DIGITS = 50;

    @Override
    public String name() {
        return DecimalBackend.NAME;
    }

    @Override
    public String description() {
        return "any number of digits, each confirmed";
    }

    @Override
    public Backend<Apfloat> create() {
        return new DecimalBackend(USUAL_DIGITS);
    }
}
