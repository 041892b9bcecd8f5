package org.wendroff.value;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * An indeterminate, taken to be positive.
 *
 * @param name an ASCII letter followed by at most 31 letters and digits, and perhaps an index as in s_1; not a constant such as pi, E or I
 */
public record Symbol(String name) implements Scalar {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]{0,31}(_\\d{1,9})?");

    private static final Set<String> CONSTANTS = Set.of("pi", "Pi", "E", "I", "oo", "zoo", "nan");

    /** Checks the name. */
    public Symbol {
        if (CONSTANTS.contains(name)) {
            throw new InvalidInputException(name + " names a constant in computer algebra, so choose another symbol");
        }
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
