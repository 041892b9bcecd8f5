package org.wendroff.internal.number;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed once, when first needed. A failed attempt is made again by the next caller. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}
