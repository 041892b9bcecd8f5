package org.wendroff.symbolic;

import org.wendroff.port.Backend;
import org.wendroff.port.SymbolicField;

/**
 * Exact arithmetic on rational functions. With it the default member of a family keeps its parameters as
 * symbols, and a member may be chosen by symbols of the caller's own.
 */
public final class SymbolicBackend implements Backend<RationalFunction> {
    static final String NAME = "symbolic";

    private static final SymbolicBackend INSTANCE = new SymbolicBackend();

    private final SymbolicField<RationalFunction> arithmetic = new RationalFunctions();

    private SymbolicBackend() {}

    /** Returns the backend. It holds no state, so symbols of one name are equal wherever they were made. */
    public static SymbolicBackend create() {
        return INSTANCE;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public SymbolicField<RationalFunction> arithmetic() {
        return arithmetic;
    }
}
