package org.wendroff.internal.precision;

import org.wendroff.port.Backend;
import org.wendroff.port.Field;

/** A backend that is its arithmetic and no more. */
public record PlainBackend<T>(String name, Field<T> arithmetic) implements Backend<T> {}
