package org.wendroff.internal.rule;

import org.wendroff.internal.number.BigFloat;
import org.wendroff.internal.number.BigFloatArithmetic;
import org.wendroff.port.AdjustableBackend;
import org.wendroff.port.RealArithmetic;

/** The domain's own arithmetic at any digits, in which a backend of one precision has its rules confirmed. */
record AuxiliaryBackend(int digits) implements AdjustableBackend<BigFloat> {
    @Override
    public String name() {
        return "auxiliary:" + digits;
    }

    @Override
    public AdjustableBackend<BigFloat> withDigits(int other) {
        return new AuxiliaryBackend(other);
    }

    /** Its values are rounded on their way into the other backend, and only then. */
    @Override
    public BigFloat round(BigFloat value) {
        return value;
    }

    @Override
    public RealArithmetic<BigFloat> arithmetic() {
        return new BigFloatArithmetic(digits);
    }
}
