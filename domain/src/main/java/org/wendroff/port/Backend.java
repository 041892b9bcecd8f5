package org.wendroff.port;

import java.util.Optional;

/**
 * A kind of number at one precision. Implementations are immutable and safe to share among threads.
 *
 * @param <T> the type of the numbers
 */
public interface Backend<T> {
    /** Returns its provider's name, with the digits if they are adjustable: {@code double} or {@code apfloat:50}. */
    String name();

    /** Returns the arithmetic. Its tier decides which algorithms run. */
    Field<T> arithmetic();

    /** Returns linear algebra to use in place of the domain's own. */
    default Optional<LinearAlgebra<T>> linearAlgebra() {
        return Optional.empty();
    }
}
