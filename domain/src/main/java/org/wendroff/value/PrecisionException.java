package org.wendroff.value;

/** The working precision cannot deliver a value. This says nothing about whether a solution exists. */
public final class PrecisionException extends RuntimeException {
    private final String shortfall;
    private final int digits;

    /** Makes the exception from its cause and the number of decimal digits to try next, or 0 if more would not help. */
    public PrecisionException(String cause, int digits) {
        super(digits == 0 ? cause : cause + "; try --precision " + digits);
        this.shortfall = cause;
        this.digits = digits;
    }

    /** Returns the number of decimal digits to try next, or 0 if more would not help. */
    public int digits() {
        return digits;
    }

    /** Returns the message without its advice. */
    public String shortfall() {
        return shortfall;
    }
}
