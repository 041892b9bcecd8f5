package org.wendroff.value;

/** The input is malformed, inconsistent or beyond a limit. The message names the cause in the user's terms. */
public final class InvalidInputException extends IllegalArgumentException {
    /** Makes the exception with a message fit to show to a user. */
    public InvalidInputException(String message) {
        super(message);
    }
}
