package org.wendroff.value;

import java.util.regex.Pattern;

/**
 * An indeterminate, taken to be positive.
 *
 * @param name an ASCII letter followed by at most 31 letters and digits
 */
public record Symbol(String name) implements Scalar {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]{0,31}");

    /** Checks the name. */
    public Symbol {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInputException(
                    Literals.quote(name) + " is no symbol: use a letter followed by at most 31 letters and digits");
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
