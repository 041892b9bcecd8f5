package org.wendroff.port;

import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Limits;

/** Offers a backend by name, through {@link java.util.ServiceLoader}. It needs a public constructor without arguments. */
public interface BackendProvider {
    /** Returns the name by which a user chooses it: lower-case letters, digits and hyphens, starting with a letter. */
    String name();

    /** Returns one line for {@code wendroff backends}. */
    String description();

    /** Returns the backend at its usual precision. */
    Backend<?> create();

    /** Returns whether the digits can be chosen and raised, which is so for an {@link AdjustableBackend}. */
    default boolean hasAdjustableDigits() {
        return create() instanceof AdjustableBackend;
    }

    /**
     * Returns the backend at so many decimal digits.
     *
     * @throws InvalidInputException if its precision is fixed, or the digits are not between 1 and the limit
     */
    default Backend<?> create(int digits) {
        if (!(create() instanceof AdjustableBackend<?> adjustable)) {
            throw new InvalidInputException("the backend " + name() + " takes no number of digits");
        }
        if (digits < 1 || digits > Limits.digits()) {
            throw new InvalidInputException("the digits must be between 1 and the limit of " + Limits.digits());
        }
        return adjustable.withDigits(digits);
    }
}
