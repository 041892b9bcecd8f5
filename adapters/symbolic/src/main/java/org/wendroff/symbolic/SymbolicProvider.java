package org.wendroff.symbolic;

import org.wendroff.port.Backend;
import org.wendroff.port.BackendProvider;

/** Offers {@link SymbolicBackend} under the name {@code symbolic}. */
public final class SymbolicProvider implements BackendProvider {
    /** For {@link java.util.ServiceLoader}. */
    public SymbolicProvider() {}

    @Override
    public String name() {
        return SymbolicBackend.NAME;
    }

    @Override
    public String description() {
        return "rational functions of the family's parameters  (Rings)";
    }

    @Override
    public Backend<?> create() {
        return SymbolicBackend.create();
    }
}
