package org.wendroff.io;

import java.util.List;
import java.util.Locale;

/**
 * The value of the key {@code member}: an object with one key, such as {@code {"parameters": ["1", "t"]}}.
 *
 * @param kind that key
 * @param literals its numbers and symbols; the file's name for {@link Kind#NEAREST}; none for {@link Kind#UNIFORM}
 */
public record MemberText(Kind kind, List<String> literals) {
    /** Copies the list. */
    public MemberText {
        literals = List.copyOf(literals);
    }

    /** The ways to choose a member. */
    public enum Kind {
        PARAMETERS,
        CIRCUIT_COEFFICIENTS,
        WEIGHTS,
        TRAILING,
        /** Its value is a string, the name of a matrix file. */
        NEAREST,
        /** Its value is {@code true}. */
        UNIFORM;

        /** Returns the key in a file. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
