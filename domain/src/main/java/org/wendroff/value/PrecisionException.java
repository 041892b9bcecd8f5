package org.wendroff.value;

import org.jspecify.annotations.Nullable;

/** The working precision cannot deliver a value. This says nothing about whether a solution exists. */
public final class PrecisionException extends RuntimeException {
    private final String shortfall;
    private final int digits;
    private final transient @Nullable Diagnosis diagnosis;

    /** Makes the exception from its cause and the number of decimal digits to try next, or 0 if more would not help. */
    public PrecisionException(String cause, int digits) {
        this(digits == 0 ? Diagnosis.of(cause) : Diagnosis.of(cause, new Remedy.MoreDigits(digits)));
    }

    /** Makes the exception from its cause and what would help. */
    public PrecisionException(Diagnosis diagnosis) {
        super(diagnosis.toString());
        this.diagnosis = diagnosis;
        this.shortfall = diagnosis.cause();
        this.digits = diagnosis.remedies().stream()
                .mapToInt(remedy -> remedy instanceof Remedy.MoreDigits more ? more.digits() : 0)
                .max()
                .orElse(0);
    }

    /** Returns the number of decimal digits to try next, or 0 if more would not help. */
    public int digits() {
        return digits;
    }

    /** Returns the message without its advice. */
    public String shortfall() {
        return shortfall;
    }

    /** Returns the cause and its remedies apart. */
    public Diagnosis diagnosis() {
        return diagnosis == null ? Diagnosis.of(shortfall) : diagnosis;
    }
}
