package org.wendroff.internal.context;

import org.wendroff.port.Backend;
import org.wendroff.port.Field;

/** A backend that is its arithmetic and no more. */
record PlainBackend<T>(String name, Field<T> arithmetic) implements Backend<T> {}
