package org.wendroff.port;

import org.wendroff.value.Symbol;

/**
 * Rational functions of named symbols, in lowest terms.
 *
 * @param <T> the type of the functions
 */
public interface SymbolicField<T> extends Field<T> {
    /** Returns the indeterminate of this name; equal names give equal indeterminates. */
    T symbol(Symbol symbol);
}
