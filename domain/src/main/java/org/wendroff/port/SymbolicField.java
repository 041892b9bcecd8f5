package org.wendroff.port;

import java.util.Optional;
import org.wendroff.value.InvalidInputException;
import org.wendroff.value.Rational;
import org.wendroff.value.Symbol;

/**
 * Rational functions of named symbols, in lowest terms.
 *
 * @param <T> the type of the functions
 */
public interface SymbolicField<T> extends Field<T> {
    /** Returns the indeterminate of this name; equal names give equal indeterminates. */
    T symbol(Symbol symbol);

    /** Returns the value of a function that depends on no symbol. The default reads it from {@link #format}. */
    default Optional<Rational> constant(T a) {
        try {
            return Optional.of(Rational.parse(format(a)));
        } catch (InvalidInputException notConstant) {
            return Optional.empty();
        }
    }
}
