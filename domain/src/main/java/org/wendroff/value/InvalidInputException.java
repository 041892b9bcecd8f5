package org.wendroff.value;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The input is malformed, inconsistent or beyond a limit. The message names the cause in the user's terms. */
public final class InvalidInputException extends IllegalArgumentException {
    private final transient @Nullable Diagnosis diagnosis;

    /** Makes the exception with a message fit to show to a user. */
    public InvalidInputException(String message) {
        super(message);
        this.diagnosis = null;
    }

    /** Makes the exception from its cause and what would help. */
    public InvalidInputException(String cause, Remedy remedy, Remedy... alternatives) {
        this(new Diagnosis(
                cause, Stream.concat(Stream.of(remedy), Stream.of(alternatives)).toList()));
    }

    private InvalidInputException(Diagnosis diagnosis) {
        super(diagnosis.toString());
        this.diagnosis = diagnosis;
    }

    /** Returns the cause and its remedies apart. */
    public Diagnosis diagnosis() {
        return diagnosis == null ? Diagnosis.of(String.valueOf(getMessage())) : diagnosis;
    }
}
